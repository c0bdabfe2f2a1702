// As much of the DevTools protocol as taking pictures needs. A library for it would be the package's largest dependency.
import { spawn, type ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";

const FLAGS = [
  "--headless",
  "--remote-debugging-pipe",
  "--enable-unsafe-swiftshader",
  "--mute-audio",
  "--hide-scrollbars",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

interface Message {
  id?: number;
  result?: unknown;
  error?: { message: string };
}

/** A headless browser with a profile of its own, which goes when it is closed. */
export class Browser {
  isOpen = true;
  private readonly child: ChildProcess;
  private readonly waiting = new Map<number, (message: Message) => void>();
  private readonly ended: Promise<void>;
  private sent = 0;

  constructor(path: string) {
    const profile = mkdtempSync(join(tmpdir(), "playfield-pictures-"));
    // It will not start as root with its sandbox.
    const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
    const flags = [...FLAGS, ...asRoot, `--user-data-dir=${profile}`];
    this.child = spawn(path, flags, { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
    this.ended = new Promise<unknown>((end) => this.child.on("error", end).on("exit", end)).then(() => {
      this.isOpen = false;
      try {
        rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
      } catch {
        // Its helpers may still be writing there, and the system clears that folder in time.
      }
    });
    // A broken pipe means that it has ended, which is heard above.
    for (const pipe of this.child.stdio.slice(3)) pipe?.on("error", () => {});
    let unread = "";
    (this.child.stdio[4] as Readable).setEncoding("utf8").on("data", (text: string) => {
      const messages = (unread + text).split("\0");
      unread = messages.pop()!;
      for (const message of messages.map((json) => JSON.parse(json) as Message)) {
        this.waiting.get(message.id!)?.(message);
        this.waiting.delete(message.id!);
      }
    });
  }

  /** With a `sessionId`, it goes to that page. */
  async send<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    const id = ++this.sent;
    const answered = new Promise<Message>((answer) => this.waiting.set(id, answer));
    (this.child.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const message = await Promise.race([answered, this.ended]);
    if (!message || message.error) throw new Error(message?.error?.message ?? "the browser has ended");
    return message.result as Result;
  }

  close(): Promise<void> {
    this.child.kill();
    return this.ended;
  }
}

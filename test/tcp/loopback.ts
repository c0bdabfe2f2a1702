// Servers on 127.0.0.1 that last as long as the test.
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createTcp } from "solid-playfield/retro";
import { onTestFinished, vi } from "vitest";
import { runCommand } from "../../src/node/cli/commands.js";

export const eventually = (test) => vi.waitFor(test, { timeout: 30_000, interval: 5 });

export async function startServer(onSocket = (_socket) => {}) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on("error", () => {}));
    onSocket(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => (sockets.forEach((socket) => socket.destroy()), new Promise((done) => server.close(done)));
  onTestFinished(async () => void (await stop()));
  return { target: `127.0.0.1:${server.address().port}`, sockets, stop };
}

export const startEcho = () => startServer((socket) => socket.pipe(socket));

/** A port that was open a moment ago. */
export async function closedTarget() {
  const { target, stop } = await startServer();
  await stop();
  return target;
}

export function runBridge(line) {
  const [out, err] = [[], []];
  const stopper = new AbortController();
  const terminal = {
    cwd: ".",
    signal: stopper.signal,
    print: (text) => out.push(text),
    warn: (text) => err.push(text),
  };
  const done = runCommand(["bridge", ...line.split(" ").filter(Boolean)], terminal);
  const stop = () => (stopper.abort(), done);
  onTestFinished(async () => void (await stop()));
  return { out, err, done, stop };
}

export async function startBridge(target, flags = "") {
  const running = runBridge(`--port 0 --allow ${target} ${flags}`);
  return { ...running, url: await eventually(() => /ws:\S+/.exec(running.out[0])[0]) };
}

export function client(bridge, options = {}) {
  const tcp = createTcp({ bridge, timeout: 30, ...options });
  onTestFinished(tcp.close);
  return tcp;
}

/** Polls and reads until `count` bytes have come, or the status is no longer 1 and nothing is left. */
export async function readAll(tcp, count = Infinity) {
  const pieces = [];
  for (let total = 0; total < count; total += pieces.at(-1).length) {
    tcp.poll();
    pieces.push(tcp.read());
    if (pieces.at(-1).length > 0) continue;
    if (tcp.status() !== 1) break;
    await sleep(1);
  }
  return Buffer.concat(pieces);
}

/** Bytes in which any loss, repeat or swap shows: a count, in 32-bit words. */
export const counting = (length) => Buffer.from(new Uint32Array(length / 4).map((_, index) => index).buffer);

/** Writes no faster than the socket takes it. `sent` says how far it has got. */
export function pour(socket, bytes, progress = { sent: 0 }) {
  const next = () => {
    if (progress.sent >= bytes.length) return socket.end();
    const piece = bytes.subarray(progress.sent, progress.sent + 65_536);
    socket.write(piece, (error) => error || ((progress.sent += piece.length), next()));
  };
  next();
}

/** Gives what `read` gives, once that has stopped changing. */
export async function settled(read) {
  for (let last; ; last = read(), await sleep(150)) if (read() > 0 && read() === last) return last;
}

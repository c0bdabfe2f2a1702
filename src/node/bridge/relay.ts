import { connect, type Socket } from "node:net";
import type { WebSocket } from "ws";
import {
  CLOSE_CODE_BASE,
  CREDIT_WINDOW,
  FLOW_PROTOCOL,
  readControl,
  TCP_STATUS,
  type TcpStatus,
} from "../../retro/tcp/protocol.js";

export interface RelayLimits {
  /** In bytes. */
  readonly maxMessage: number;
  /** In seconds. */
  readonly connectTimeout: number;
  /** In seconds; 0 for none. */
  readonly idleTimeout: number;
}

/** In milliseconds: how long a target may go on, once it has been told that the client has left. */
const FAREWELL = 2000;
/** In bytes, as WebSocket has it. */
const LONGEST_REASON = 123;

const UNREACHABLE: [TcpStatus, string] = [TCP_STATUS.unreachable, "the bridge has no route to the host."];
const UNKNOWN_HOST: [TcpStatus, string] = [TCP_STATUS.badAddress, "the bridge cannot find a host of that name."];
const NO_ANSWER: [TcpStatus, string] = [TCP_STATUS.socketTimeout, "the server did not answer in time."];
const RESET: [TcpStatus, string] = [TCP_STATUS.reset, "the server reset it."];
const FAILURES = new Map<string | undefined, [TcpStatus, string]>([
  ["ECONNREFUSED", [TCP_STATUS.refused, "nothing listens there. Start the server."]],
  ["ETIMEDOUT", NO_ANSWER],
  ["ENOTFOUND", UNKNOWN_HOST],
  ["EAI_AGAIN", UNKNOWN_HOST],
  ["ENETUNREACH", UNREACHABLE],
  ["EHOSTUNREACH", UNREACHABLE],
  ["EADDRNOTAVAIL", UNREACHABLE],
  ["ECONNRESET", RESET],
  ["EPIPE", RESET],
]);

/** `reason` must be ASCII, so that it can be cut to length. */
export function closeWithStatus(client: WebSocket, status: TcpStatus, reason: string): void {
  // The client's answer to the close may be behind messages that were held back.
  client.resume();
  client.close(status === TCP_STATUS.endOfData ? 1000 : CLOSE_CODE_BASE + status, reason.slice(0, LONGEST_REASON));
}

/** Joins one WebSocket to one TCP connection. Each is read only as fast as the other takes what is read. */
export class Relay {
  /** Settles once both ends have closed. */
  readonly finished: Promise<unknown>;
  readonly #client: WebSocket;
  readonly #server: Socket;
  readonly #paced: boolean;
  /** How many bytes the client will take. */
  #credit: number;
  /** Read from the server, and waiting for credit. */
  #held: Buffer = Buffer.alloc(0);
  #sending = false;
  #serverEnded = false;
  /** Credit that the client has yet to be given. */
  #owed = 0;

  constructor(client: WebSocket, target: string, { maxMessage, connectTimeout, idleTimeout }: RelayLimits) {
    const colon = target.lastIndexOf(":");
    const host = target.slice(0, colon).replace(/^\[|\]$/g, "");
    const server = connect({ host, port: Number(target.slice(colon + 1)), noDelay: true, keepAlive: true });
    this.#client = client;
    this.#server = server;
    this.#paced = client.protocol === FLOW_PROTOCOL;
    this.#credit = this.#paced ? 0 : Infinity;
    this.finished = Promise.all([client, server].map((end) => new Promise((resolve) => end.once("close", resolve))));

    // Not the socket's own timeout, which ends with the socket: the client may yet be sitting on its last bytes.
    let timer = setTimeout(() => this.#fail(...NO_ANSWER), connectTimeout * 1000);
    const idle = (): void => this.#fail(TCP_STATUS.socketTimeout, `nothing passed for ${idleTimeout} s.`);
    const noteTraffic = (): void => void (server.connecting || idleTimeout === 0 || timer.refresh());
    void this.finished.then(() => clearTimeout(timer));

    server.on("connect", () => {
      clearTimeout(timer);
      if (idleTimeout > 0) timer = setTimeout(idle, idleTimeout * 1000);
      if (this.#paced) for (const text of [`credit ${CREDIT_WINDOW}`, `open ${maxMessage}`]) client.send(text);
    });
    server.on("data", (bytes) => {
      noteTraffic();
      this.#held = bytes;
      this.#pump();
    });
    server.on("end", () => {
      this.#serverEnded = true;
      this.#pump();
    });
    server.on("error", ({ code }: NodeJS.ErrnoException) =>
      this.#fail(...(FAILURES.get(code) ?? [TCP_STATUS.failure, `the bridge met the error ${code}.`])),
    );
    client.on("message", (bytes: Buffer, isBinary) => {
      noteTraffic();
      if (isBinary || !this.#paced) this.#forward(bytes);
      else this.#obey(bytes.toString());
    });
    client.on("close", () => {
      if (server.connecting && server.writableLength === 0) return void server.destroy();
      server.removeAllListeners("data").resume();
      server.end(() => setTimeout(() => server.destroy(), FAREWELL).unref());
    });
  }

  /** For when the bridge stops. */
  abandon(): void {
    this.#server.destroy();
  }

  #obey(text: string): void {
    const [word, bytes = 0] = readControl(text) ?? [];
    if (word !== "credit")
      return this.#fail(TCP_STATUS.failure, "the bridge got a text message that it does not know.");
    this.#credit += bytes;
    this.#pump();
  }

  #forward(bytes: Buffer): void {
    const server = this.#server;
    if (!server.writable) return;
    server.write(bytes, () => {
      if (server.writableLength <= CREDIT_WINDOW) this.#client.resume();
      this.#owed += bytes.length;
      if (!this.#paced || this.#owed < CREDIT_WINDOW / 4) return;
      this.#client.send(`credit ${this.#owed}`);
      this.#owed = 0;
    });
    // A client that keeps to its credit is never paused, so the credit that it gives always gets through.
    if (server.writableLength > CREDIT_WINDOW) this.#client.pause();
  }

  /** One piece is on its way at a time, and the server is read again once all that is held has left. */
  #pump(): void {
    if (this.#client.readyState !== this.#client.OPEN) return void this.#server.resume();
    if (this.#sending || this.#held.length > 0) this.#server.pause();
    if (this.#sending) return;
    if (this.#held.length === 0) {
      if (this.#serverEnded) closeWithStatus(this.#client, TCP_STATUS.endOfData, "");
      else this.#server.resume();
    } else if (this.#credit > 0) {
      const piece = this.#held.subarray(0, this.#credit);
      this.#held = this.#held.subarray(piece.length);
      this.#credit -= piece.length;
      this.#sending = true;
      this.#client.send(piece, () => {
        this.#sending = false;
        this.#pump();
      });
    }
  }

  #fail(status: TcpStatus, reason: string): void {
    // What has been read belongs to the client, with or without credit.
    const unread = this.#server.removeAllListeners("data").read() as Buffer | null;
    for (const bytes of [this.#held, unread]) if (bytes?.length) this.#client.send(bytes);
    this.#held = Buffer.alloc(0);
    this.#server.destroy();
    closeWithStatus(this.#client, status, reason);
  }
}

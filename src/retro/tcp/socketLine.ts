import { toError } from "../../core/errors.js";
import { ByteQueue } from "./byteQueue.js";
import type { Line, LineEvents } from "./line.js";
import { loadWs } from "./loadWs.js";
import {
  CLOSE_CODE_BASE,
  CREDIT_WINDOW,
  FLOW_PROTOCOL,
  isTcpStatus,
  PLAIN_PROTOCOL,
  readControl,
  TARGET_PARAMETER,
  TCP_STATUS,
  type TcpStatus,
} from "./protocol.js";

export interface SocketLimits {
  /** In seconds. */
  readonly timeout: number;
  /** In bytes. */
  readonly maxWaiting: number;
}

/** In bytes. */
const LARGEST_MESSAGE = 65_536;
/** In milliseconds. websockify accepts before it tries its target, so it is given this long to report a refusal. */
const PLAIN_GRACE = 100;

/** Node 20 has none of its own. */
function findWebSocket(): typeof WebSocket {
  return typeof WebSocket === "function" ? WebSocket : (loadWs().WebSocket as unknown as typeof WebSocket);
}

function explainClose({ code, reason }: CloseEvent): [TcpStatus, string] {
  const status = code - CLOSE_CODE_BASE;
  if (isTcpStatus(status) && status !== TCP_STATUS.success) return [status, `failed: ${reason}`];
  if (code === 1000 || code === 1005) return [TCP_STATUS.endOfData, "was closed by the other end."];
  if (code === 1011 && /connect/i.test(reason)) return [TCP_STATUS.refused, `failed: ${reason}.`];
  if (code === 1001 || code === 1006) return [TCP_STATUS.reset, "was lost, since the bridge went away."];
  return [TCP_STATUS.failure, `was closed by the bridge, with code ${code}. ${reason}`.trim()];
}

/** A connection through a WebSocket bridge, with flow control if the bridge offers it. */
export class SocketLine implements Line {
  readonly #events: LineEvents;
  readonly #maxWaiting: number;
  readonly #window: number;
  readonly #unsent = new ByteQueue();
  #socket: WebSocket | undefined;
  #timer: ReturnType<typeof setTimeout>;
  #reached = false;
  #opened = false;
  #paced = false;
  #largest = LARGEST_MESSAGE;
  /** How many bytes the bridge will take. */
  #credit = 0;
  /** Credit that the bridge has yet to be given. */
  #owed = 0;
  #waiting = 0;

  constructor(bridge: URL, target: string, { timeout, maxWaiting }: SocketLimits, events: LineEvents) {
    this.#events = events;
    this.#maxWaiting = maxWaiting;
    this.#window = Math.min(CREDIT_WINDOW, maxWaiting);
    this.#timer = setTimeout(() => this.#end(TCP_STATUS.timeout, `was not made within ${timeout} s.`), timeout * 1000);
    const url = new URL(bridge);
    url.searchParams.set(TARGET_PARAMETER, target);
    // Without the query, which may hold a token.
    const unreached =
      `failed: the bridge at ${url.origin} does not answer, or does not accept this page's origin. ` +
      `Start it with: playfield bridge --allow ${target}`;
    try {
      // Plain comes first, since a server that knows neither tends to agree to the first.
      const socket = (this.#socket = new (findWebSocket())(url, [PLAIN_PROTOCOL, FLOW_PROTOCOL]));
      socket.binaryType = "arraybuffer";
      socket.onopen = () => this.#greet(socket);
      socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => this.#receive(data);
      // `ws` throws an error that has no listener. A close follows each.
      socket.onerror = () => {};
      socket.onclose = (event) =>
        this.#reached ? this.#end(...explainClose(event)) : this.#end(TCP_STATUS.unreachable, unreached);
    } catch (error) {
      clearTimeout(this.#timer);
      events.onEnded(TCP_STATUS.unreachable, `failed: ${toError(error).message}`);
    }
  }

  get unsentBytes(): number {
    return this.#unsent.length + (this.#socket?.bufferedAmount ?? 0);
  }

  transmit(bytes: Uint8Array): void {
    this.#unsent.putBytes(bytes);
    this.#sendUnsent();
  }

  acknowledge(count: number): void {
    this.#waiting -= count;
    this.#owed += count;
    if (!this.#paced || this.#owed < this.#window / 4) return;
    this.#send(`credit ${this.#owed}`);
    this.#owed = 0;
  }

  hangUp(): void {
    // A server that answers as it reads would stall on answers that nobody takes, and never get the rest.
    if (this.#paced && this.#unsent.length > 0) this.#send(`credit ${Number.MAX_SAFE_INTEGER}`);
    this.#credit = Infinity;
    this.#sendUnsent();
    this.#drop();
  }

  #greet(socket: WebSocket): void {
    this.#reached = true;
    this.#paced = socket.protocol === FLOW_PROTOCOL;
    if (this.#paced) return this.#send(`credit ${this.#window}`);
    this.#credit = Infinity;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#open(), PLAIN_GRACE);
  }

  #open(): void {
    if (this.#opened) return;
    this.#opened = true;
    clearTimeout(this.#timer);
    this.#events.onOpened();
  }

  #receive(data: string | ArrayBuffer): void {
    if (typeof data === "string" && this.#paced) return this.#obey(data);
    this.#open();
    const bytes = typeof data === "string" ? new TextEncoder().encode(data) : new Uint8Array(data);
    this.#waiting += bytes.length;
    if (bytes.length > 0 && this.#socket) this.#events.onBytes(bytes);
    // As a connection breaks, the bridge hands over the little that it holds, whatever its credit.
    if (this.#waiting <= this.#maxWaiting + (this.#paced ? CREDIT_WINDOW : 0)) return;
    const reason =
      `was closed, since more than ${this.#maxWaiting} bytes were waiting to be read. ` +
      "Read faster, raise maxWaiting, or use playfield bridge, which holds the sender back.";
    this.#end(TCP_STATUS.failure, reason, true);
  }

  #obey(text: string): void {
    const [word, bytes = 0] = readControl(text) ?? [];
    if (word === "credit") {
      this.#credit += bytes;
      this.#sendUnsent();
    } else if (word === "open") {
      this.#largest = Math.max(1, Math.min(bytes, LARGEST_MESSAGE));
      this.#open();
    }
  }

  #sendUnsent(): void {
    while (this.#unsent.length > 0 && this.#credit > 0) {
      const piece = this.#unsent.takeBytes(Math.min(this.#credit, this.#largest));
      this.#credit -= piece.length;
      this.#send(piece);
    }
  }

  #send(message: string | Uint8Array<ArrayBuffer>): void {
    if (this.#socket?.readyState === this.#socket?.OPEN) this.#socket?.send(message);
  }

  #end(status: TcpStatus, reason: string, pastCap = false): void {
    if (!this.#socket) return;
    this.#drop();
    this.#events.onEnded(status, reason, pastCap);
  }

  #drop(): void {
    clearTimeout(this.#timer);
    this.#unsent.takeBytes(Infinity);
    const socket = this.#socket;
    if (!socket) return;
    this.#socket = undefined;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close(1000);
  }
}

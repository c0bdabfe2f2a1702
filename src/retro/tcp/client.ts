import { Subject } from "rxjs";
import type { Engine } from "../../core/engine.js";
import { PlayfieldError, quote } from "../../core/errors.js";
import { nextTask } from "../../core/nextTask.js";
import { readAddress } from "./address.js";
import { ByteQueue } from "./byteQueue.js";
import type { Dialer, Line } from "./line.js";
import { fromBase64, Mailbox, toBase64, type News } from "./mailbox.js";
import { TCP_STATUS, type TcpStatus } from "./protocol.js";

const RING_SIZE = 256;

/** All that can be seen of a client. */
export interface TcpState {
  readonly status: TcpStatus;
  readonly connecting: boolean;
  readonly connected: boolean;
  readonly bufferLength: number;
  readonly bytesWaiting: number;
  readonly dataFlag: 0 | 1;
  readonly error: PlayfieldError | undefined;
}

export interface ClientHost {
  /** Absent outside a game. */
  readonly engine: Engine | undefined;
  /** What a recording calls the client. */
  readonly inletKind: string;
  /** Whether a step that polls is under way. */
  pollsItself(): boolean;
  showState(state: TcpState): void;
  onOverflow(error: PlayfieldError): void;
}

const failure = (status: TcpStatus, message: string): PlayfieldError =>
  new PlayfieldError("tcp-failed", `${message} (TCP status ${status})`, { status });

/** One two-way connection. It learns of the outside only through its mailbox, and so replays. */
export class TcpClient {
  readonly arrivals$ = new Subject<Uint8Array>();
  irqAttached = false;
  readonly #host: ClientHost;
  readonly #mailbox: Mailbox;
  /** The ring's bytes, and behind them the waiting ones. */
  readonly #received = new ByteQueue();
  #inRing = 0;
  #flag: 0 | 1 = 0;
  #fetchedInStep = false;
  #phase: "offline" | "connecting" | "connected" | "unmounted" = "offline";
  /** Why there is no connection. */
  #ending: TcpStatus = TCP_STATUS.notConnected;
  #error: PlayfieldError | undefined;
  /** Counts connections, so that late news of an old one is known for that. */
  #call = 0;
  #target = "";
  #line: Line | undefined;
  #settle: ((error?: PlayfieldError) => void) | undefined;

  constructor(host: ClientHost) {
    this.#host = host;
    this.#mailbox = new Mailbox(
      host.engine,
      host.inletKind,
      (news) => this.#hear(news),
      () => this.#endRecordedCall(),
    );
  }

  get tcpState(): TcpState {
    const connected = this.#phase === "connected";
    const hasMore = connected || (this.#ending === TCP_STATUS.endOfData && this.#received.length > 0);
    return {
      status: hasMore ? TCP_STATUS.success : this.#ending,
      connecting: this.#phase === "connecting",
      connected,
      bufferLength: this.#inRing,
      bytesWaiting: this.#received.length - this.#inRing,
      dataFlag: this.#flag,
      error: this.#error,
    };
  }

  get #isOnLine(): boolean {
    return this.#phase === "connecting" || this.#phase === "connected";
  }

  get unsentBytes(): number {
    return this.#mailbox.sampleOutside(() => this.#line?.unsentBytes ?? 0);
  }

  connectTo(address: string, dialer: Dialer): Promise<TcpStatus> {
    const outcome = new Promise<TcpStatus>((resolve, reject) => {
      if (this.#phase === "unmounted")
        return reject(failure(TCP_STATUS.notConnected, "tcp.connect: it has unmounted."));
      this.#hangUp();
      this.#received.takeBytes(Infinity);
      this.#inRing = this.#flag = 0;
      this.#ending = TCP_STATUS.notConnected;
      this.#error = undefined;
      this.#settle = (error) => {
        this.#settle = undefined;
        this.#mailbox.noteSettled();
        if (error) reject(error);
        else resolve(TCP_STATUS.success);
      };
      this.#dial(address, dialer);
    });
    // A game may follow `status` and leave the promise alone.
    outcome.catch(() => {});
    this.#show();
    return outcome;
  }

  disconnect(): void {
    this.#mailbox.collectNews();
    this.#hangUp();
    this.#show();
  }

  sendBytes(bytes: Uint8Array): void {
    if (this.#phase === "connected") return this.#line?.transmit(bytes);
    const remedy = this.#phase === "connecting" ? "Wait until it is made." : "Call connect, or test connected() first.";
    throw failure(TCP_STATUS.notConnected, `tcp.send: there is no connection. ${remedy}`);
  }

  /** Moves waiting bytes into the ring, and gives how many. */
  fetchWaiting(resetsFlag: boolean): number {
    this.#mailbox.collectNews();
    const count = this.#fetch();
    if (count > 0 && resetsFlag) this.#flag = 0;
    if (count > 0) this.#show();
    return count;
  }

  /** The step's poll comes in two halves, so that the game's updates, between them, see both the bytes and the flag. */
  beginStepPoll(): void {
    if (this.#host.pollsItself() && this.fetchWaiting(false) > 0) this.#fetchedInStep = true;
  }

  endStepPoll(): void {
    if (this.#fetchedInStep) this.lowerFlag();
    this.#fetchedInStep = false;
  }

  readRing(most: number): Uint8Array {
    const bytes = this.#received.takeBytes(Math.min(most, this.#inRing));
    this.#inRing -= bytes.length;
    if (bytes.length > 0) this.#show();
    return bytes;
  }

  discardReceived(): void {
    this.#line?.acknowledge(this.#received.length - this.#inRing);
    this.#received.takeBytes(Infinity);
    this.#inRing = 0;
    this.#show();
  }

  lowerFlag(): void {
    this.#flag = 0;
    this.#show();
  }

  unmountClient(): void {
    this.#hangUp();
    this.#phase = "unmounted";
    this.#mailbox.shutMailbox();
    this.#show();
    this.arrivals$.complete();
  }

  #dial(address: string, dialer: Dialer): void {
    const target = typeof address === "string" ? readAddress(address) : undefined;
    if (!target) {
      const problem = `tcp.connect: ${quote(address)} is not a TCP address. Write "host:port" or "N:TCP://host:port/".`;
      return this.#end(TCP_STATUS.badAddress, failure(TCP_STATUS.badAddress, problem));
    }
    this.#target = target;
    this.#phase = "connecting";
    const mailbox = this.#mailbox;
    if (mailbox.isReplay) return;
    const call = this.#call;
    // Whoever awaits `connect` may be waiting to take the next step. In a task of its own, since a replay cannot put
    // the news in the midst of other promises' callbacks.
    const answer = (news: News): void => {
      mailbox.postNews(news);
      if (this.#phase === "connecting") void nextTask().then(() => mailbox.collectNews());
    };
    this.#line = dialer.dial(target, {
      onOpened: () => answer({ call, established: true }),
      onBytes: (bytes) => mailbox.postNews({ call, bytes: toBase64(bytes) }),
      onEnded: (ended, reason, pastCap = false) => answer({ call, ended, reason, pastCap }),
    });
  }

  #endRecordedCall(): void {
    if (!this.#isOnLine) return;
    const reason = "was a recorded one, and ended with the replay.";
    this.#mailbox.postNews({ call: this.#call, ended: TCP_STATUS.reset, reason, pastCap: false });
  }

  #hear(news: News): void {
    if (news.call !== this.#call) return;
    if ("bytes" in news) return this.#receive(fromBase64(news.bytes));
    if ("established" in news) {
      this.#phase = "connected";
      this.#settle?.();
      return this.#show();
    }
    const error = failure(news.ended, `The connection to ${this.#target} ${news.reason}`);
    this.#end(news.ended, news.ended === TCP_STATUS.endOfData ? undefined : error);
    this.#show();
    if (news.pastCap) this.#host.onOverflow(error);
  }

  #receive(bytes: Uint8Array): void {
    this.#received.putBytes(bytes);
    if (this.irqAttached) this.#flag = 1;
    if (this.#host.pollsItself() && this.#fetch() > 0) this.#fetchedInStep = true;
    this.#show();
    this.arrivals$.next(bytes);
  }

  #fetch(): number {
    const count = Math.min(RING_SIZE, this.#received.length) - this.#inRing;
    this.#inRing += count;
    if (count > 0) this.#line?.acknowledge(count);
    return count;
  }

  #hangUp(): void {
    if (!this.#isOnLine) return;
    this.#line?.hangUp();
    this.#settle?.(
      failure(TCP_STATUS.notConnected, `The connection to ${this.#target} was closed before it was made.`),
    );
    this.#end(TCP_STATUS.notConnected, undefined);
  }

  #end(status: TcpStatus, error: PlayfieldError | undefined): void {
    this.#call++;
    this.#phase = "offline";
    this.#ending = status;
    this.#error = error;
    this.#settle?.(error);
    this.#line = undefined;
  }

  #show(): void {
    this.#host.showState(this.tcpState);
  }
}

import type { Engine } from "../../core/engine.js";
import type { Json } from "../../core/events.js";
import { Inlet, Inlets } from "../../core/inlet.js";
import type { TcpStatus } from "./protocol.js";

/** What has happened to a client's connection number `call`. `bytes` are in base64, as a recording holds them. */
export type News =
  | { readonly call: number; readonly established: true }
  | { readonly call: number; readonly bytes: string }
  | { readonly call: number; readonly ended: TcpStatus; readonly reason: string; readonly pastCap: boolean };

/** Carries news from a connection to its client: through an inlet in a game, and at once with no game. */
export class Mailbox {
  readonly #hear: (news: News) => void;
  readonly #engine: Engine | undefined;
  readonly #inlet: Inlet<News> | undefined;
  readonly #held: News[] = [];
  #hearing = false;

  constructor(engine: Engine | undefined, kind: string, hear: (news: News) => void, onReplayEnd: () => void) {
    this.#engine = engine;
    this.#hear = (news) => {
      this.#hearing = true;
      try {
        hear(news);
      } finally {
        this.#hearing = false;
      }
    };
    this.#inlet = engine && new Inlet(engine, kind, this.#hear);
    if (this.#inlet) this.#inlet.onTakeOver = onReplayEnd;
  }

  get isReplay(): boolean {
    return !!this.#inlet?.replaying;
  }

  /** Never heard within this call, which a scripted peer makes from inside the client's own `send`. */
  postNews(news: News): void {
    const canWaitForStep = this.#engine?.state === "started" && this.#held.length === 0;
    if (canWaitForStep) this.#inlet?.post(news);
    else if (this.#held.push(news) === 1) queueMicrotask(() => this.#release());
  }

  /** Has what was posted heard now, unless a step is under way. */
  collectNews(): void {
    if (this.#hearing) return;
    if (this.#inlet) this.#inlet.hasten();
    else this.#release();
  }

  /** Has what awaits a promise that is settled now run at the same point in a replay. */
  noteSettled(): void {
    this.#engine?.service(Inlets).tape?.notePromise();
  }

  sampleOutside<Value extends Json>(read: () => Value): Value {
    return this.#inlet ? this.#inlet.sample(read) : read();
  }

  shutMailbox(): void {
    this.#inlet?.shut();
  }

  #release(): void {
    for (const news of this.#held.splice(0)) {
      if (this.#inlet) this.#inlet.post(news);
      else this.#hear(news);
    }
  }
}

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192)) as string;
  }
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

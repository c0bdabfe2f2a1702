import type { TcpStatus } from "./protocol.js";

/** What happens to a connection. Nothing follows `onEnded`. */
export interface LineEvents {
  onOpened(): void;
  onBytes(bytes: Uint8Array): void;
  /** `reason` completes "The connection to host:port …". `pastCap` means that too many bytes were waiting. */
  onEnded(status: TcpStatus, reason: string, pastCap?: boolean): void;
}

/** One connection, as the client drives it. */
export interface Line {
  /** Bytes that have been given to `transmit`, and have yet to leave. */
  readonly unsentBytes: number;
  transmit(bytes: Uint8Array): void;
  /** Says that this many bytes are no longer waiting. */
  acknowledge(count: number): void;
  /** Ends the connection, after what is unsent. No event follows. */
  hangUp(): void;
}

export interface Dialer {
  /** @internal */
  dial(target: string, events: LineEvents): Line;
}

/** What `createPeer` of `solid-playfield/testing` gives, which can stand in for a bridge. */
export interface ScriptedPeer extends Dialer {
  readonly kind: "peer";
}

/** A game's service, through which a test takes over all of its connections. */
export class Switchboard {
  standIn: Dialer | undefined = undefined;
}

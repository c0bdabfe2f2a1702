import { createComponent, type JSX } from "solid-js";
import * as check from "../../src/core/checks.js";
import { PlayfieldError, quote } from "../../src/core/errors.js";
import { ByteQueue } from "../../src/retro/tcp/byteQueue.js";
import { Switchboard, type LineEvents, type ScriptedPeer } from "../../src/retro/tcp/line.js";
import { toBytes, type TcpData } from "../../src/retro/tcp/payload.js";
import { isTcpStatus, TCP_STATUS, type TcpStatus } from "../../src/retro/tcp/protocol.js";
import { usePlace } from "../main/context.js";

/** Something that a peer's script waits for, with `yield*`. */
export type PeerWait<Result> = Generator<undefined, Result, void>;

/** The server's end of one connection. */
export interface PeerConnection {
  /** What the game connected to, as `host:port`. */
  readonly target: string;
  /** Whether it is still open. */
  readonly connected: boolean;
  /** All that the game has sent. */
  readonly bytes: Uint8Array;
  /** The same, as UTF-8. */
  readonly text: string;
  /** Sends text or bytes, which reach the game in its next step. */
  readonly send: (data: TcpData) => void;
  /** Ends the connection in good order. */
  readonly close: () => void;
  /** Breaks the connection. Default 204, a reset. */
  readonly drop: (status?: TcpStatus) => void;
  /** Waits for the next `count` bytes. */
  readonly read: (count: number) => PeerWait<Uint8Array>;
  /** Waits for a line, and gives it without its LF or CRLF. */
  readonly readLine: () => PeerWait<string>;
  /** Waits for exactly this, and throws as soon as the game sends anything else. */
  readonly expect: (data: TcpData) => PeerWait<void>;
}

/** Runs afresh for each connection. A plain function will do for one that waits for nothing. */
export type PeerScript = (connection: PeerConnection) => PeerWait<unknown> | void;

/** A server that needs no socket. Give it to `createTcp` as its `bridge`, or wrap a scene in `serve`. */
export interface Peer extends ScriptedPeer {
  /** Oldest first. */
  readonly connections: readonly PeerConnection[];
  /** The latest. Throws if there has been none. */
  readonly connection: PeerConnection;
  /** Has the next attempt to connect fail. Default 200, refused. */
  readonly refuseNext: (status?: TcpStatus) => void;
  /** The scene, with every `createTcp` in its game led here, whatever bridge that names. */
  readonly serve: (scene: () => JSX.Element) => () => JSX.Element;
}

const LINE_FEED = 10;
const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function checkFailure(who: string, status: TcpStatus): TcpStatus {
  const isFailure = isTcpStatus(status) && status !== TCP_STATUS.success && status !== TCP_STATUS.endOfData;
  return isFailure ? status : check.refuse(who, "status", status, "that of a failure, such as 200 or 204");
}

interface Accepted {
  readonly connection: PeerConnection;
  onSent(bytes: Uint8Array): void;
  onHungUp(): void;
}

function accept(target: string, events: LineEvents): Accepted {
  const [all, unread] = [new ByteQueue(), new ByteQueue()];
  let connected = true;
  const end = (status: TcpStatus): void => {
    if (connected) events.onEnded(status, "was dropped by the scripted peer.");
    connected = false;
  };
  const connection: PeerConnection = {
    target,
    get connected() {
      return connected;
    },
    get bytes() {
      return all.contents.slice();
    },
    get text() {
      return decode(all.contents);
    },
    send(data) {
      const bytes = toBytes("connection.send:", data);
      if (connected && bytes.length > 0) events.onBytes(bytes);
    },
    close: () => end(TCP_STATUS.endOfData),
    drop: (status = TCP_STATUS.reset) => end(checkFailure("connection.drop:", status)),
    *read(count) {
      while (unread.length < count) yield;
      return unread.takeBytes(count);
    },
    *readLine() {
      while (!unread.contents.includes(LINE_FEED)) yield;
      return decode(unread.takeBytes(unread.contents.indexOf(LINE_FEED) + 1)).replace(/\r?\n$/, "");
    },
    *expect(data) {
      const wanted = toBytes("connection.expect:", data);
      const show = (bytes: Uint8Array): string => quote(typeof data === "string" ? decode(bytes) : [...bytes]);
      for (; ; yield) {
        if (unread.contents.subarray(0, wanted.length).some((byte, i) => byte !== wanted[i])) {
          const problem = `The scripted peer expected ${show(wanted)}, and the game sent ${show(unread.contents)}.`;
          throw new PlayfieldError("tcp-failed", problem);
        }
        if (unread.length >= wanted.length) return void unread.takeBytes(wanted.length);
      }
    },
  };
  return {
    connection,
    onSent: (bytes) => [all, unread].forEach((queue) => queue.putBytes(bytes)),
    onHungUp: () => void (connected = false),
  };
}

/** A scripted TCP server. What it sends reaches the game in its next step, so a test need await nothing. */
export function createPeer(script: PeerScript = () => {}): Peer {
  check.callable("createPeer:", "its script", script);
  const connections: PeerConnection[] = [];
  const refusals: TcpStatus[] = [];

  const peer: Peer = {
    kind: "peer",
    connections,
    get connection() {
      const latest = connections.at(-1);
      if (latest) return latest;
      throw new PlayfieldError("not-found", "peer.connection: the game has not connected to the peer.");
    },
    refuseNext: (status = TCP_STATUS.refused) => void refusals.push(checkFailure("peer.refuseNext:", status)),
    serve: (scene) => () => {
      usePlace("peer.serve()").node.engine.service(Switchboard).standIn = peer;
      return createComponent(scene, {});
    },
    dial(target, events) {
      const refusal = refusals.shift();
      if (refusal) {
        events.onEnded(refusal, "was refused by the scripted peer.");
        return { unsentBytes: 0, transmit() {}, acknowledge() {}, hangUp() {} };
      }
      const accepted = accept(target, events);
      connections.push(accepted.connection);
      events.onOpened();
      const run = script(accepted.connection);
      const goOn = (): void => {
        const yielded: unknown = run?.next?.();
        const { done = true, value } = Object(yielded) as { done?: boolean; value?: unknown };
        if (!done && value !== undefined)
          check.refuse("createPeer:", "what its script yields", value, "nothing", "Use yield*.");
      };
      goOn();
      return {
        unsentBytes: 0,
        transmit: (bytes) => (accepted.onSent(bytes), goOn()),
        acknowledge() {},
        hangUp: () => accepted.onHungUp(),
      };
    },
  };
  return peer;
}

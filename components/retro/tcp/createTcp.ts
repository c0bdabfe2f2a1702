import type { Observable } from "rxjs";
import { batch, createSignal, getOwner, onCleanup, untrack, type Accessor } from "solid-js";
import type { Behavior } from "../../../src/core/behavior.js";
import * as check from "../../../src/core/checks.js";
import type { PlayfieldError } from "../../../src/core/errors.js";
import { Tie, type Scope } from "../../../src/core/scope.js";
import { LateTasks, Task } from "../../../src/core/tasks.js";
import { TcpClient, type TcpState } from "../../../src/retro/tcp/client.js";
import { Switchboard, type Dialer, type ScriptedPeer } from "../../../src/retro/tcp/line.js";
import { toBytes, type TcpData } from "../../../src/retro/tcp/payload.js";
import type { TcpStatus } from "../../../src/retro/tcp/protocol.js";
import { SocketLine } from "../../../src/retro/tcp/socketLine.js";
import { waitForConnection, waitForData } from "../../../src/retro/tcp/waits.js";
import { atasciiToText, textToAtascii } from "../../../src/retro/text/codes.js";
import { callbackScope, findPlace } from "../../main/context.js";
import { useScope } from "../../main/scope.js";

/** The options of `createTcp`. */
export interface TcpOptions {
  /** The ws:// or wss:// URL of `playfield bridge` or websockify, or a scripted peer. Read at each `connect`. */
  bridge: string | URL | ScriptedPeer;
  /** Of text that is sent and read. Default "utf-8". */
  encoding?: "utf-8" | "atascii";
  /** How long `connect` may take, in seconds of real time. Default 5. */
  timeout?: number;
  /** The most bytes that may wait, past which a bridge without flow control fails. Default 16,777,216. */
  maxWaiting?: number;
  /** Whether each step of the game polls. Default true. */
  autoPoll?: boolean;
}

/** One TCP connection. Bytes that arrive wait until a poll moves them into a ring of 256, from which they are read. */
export interface Tcp {
  /** Takes `host:port` or `N:TCP://host:port/`. Gives 1, or rejects with an error that has the `status`. */
  readonly connect: (address: string) => Promise<TcpStatus>;
  /** Ends the connection, after what has been sent. Received bytes stay readable. */
  readonly close: () => void;
  /** Sends `data`, or its first `length` bytes. Throws when not connected. */
  readonly send: (data: TcpData, length?: number) => void;
  /** Moves waiting bytes into the ring, and gives how many. If any, it resets the data flag. */
  readonly poll: () => number;
  /** As `poll`, but leaves the data flag alone. */
  readonly fetch: () => number;
  /** Takes up to `max` bytes from the ring. Default: all. */
  readonly read: (max?: number) => Uint8Array;
  /** Takes one byte from the ring, if there is one. */
  readonly readByte: () => number | undefined;
  /** As `read`, as text. A character that is cut in two comes whole with the next call. */
  readonly readText: (max?: number) => string;
  /** Drops the bytes in the ring, and those that wait. */
  readonly clearBuffer: () => void;
  /** The bytes of each arrival, which are also there to be read. */
  readonly data$: Observable<Uint8Array>;
  /** Has arriving bytes set the data flag from now on. */
  readonly attachIrq: () => void;
  /** Arrivals no longer set `dataFlag`. */
  readonly detachIrq: () => void;
  /** 1 once bytes have arrived since `attachIrq`, until it is reset. */
  readonly dataFlag: Accessor<0 | 1>;
  /** Sets `dataFlag` to 0. */
  readonly resetDataFlag: () => void;
  /** 1 while connected, and until the last byte before the end has been read; otherwise, why not. */
  readonly status: Accessor<TcpStatus>;
  /** The failure behind `status`, if there is one. */
  readonly error: Accessor<PlayfieldError | undefined>;
  /** Whether a `connect` is under way. */
  readonly connecting: Accessor<boolean>;
  /** Whether the connection is open. */
  readonly connected: Accessor<boolean>;
  /** Bytes in the ring, from 0 to 256. */
  readonly bufferLength: Accessor<number>;
  /** Bytes that have arrived, and are not yet in the ring. */
  readonly bytesWaiting: Accessor<number>;
  /** Bytes that `send` has taken, and the bridge has not. Not reactive. */
  readonly bytesUnsent: () => number;
  /** For a script: waits while `connecting`, and gives the status. */
  readonly waitForConnection: () => Behavior;
  /** For a script: gives 1 once the ring has bytes, 255 after `steps` without, or the status if none can come. */
  readonly waitForData: (steps?: number) => Behavior;
}

const WHO = "createTcp:";
/** In seconds: well within what `setTimeout` can count. */
const LONGEST_TIMEOUT = 86_400;

function readBridge(bridge: TcpOptions["bridge"]): URL | Dialer {
  if (typeof bridge === "object" && bridge && "dial" in bridge) return bridge;
  const text = (bridge instanceof URL ? bridge.href : String(bridge)).trim().replace(/^http/i, "ws");
  if (/^wss?:\/\/[^#]+$/i.test(text) && URL.canParse(text)) return new URL(text);
  return check.refuse(WHO, "bridge", bridge, 'a URL such as "ws://localhost:6502"');
}

const checkCount = (who: string, name: string, count: number): number =>
  count === Infinity ? count : check.whole(0, who, name, count);

/** A signal for each part of the state, so that a byte wakes nothing that reads only `connected`. */
function createStateSignals(
  initial: TcpState,
): [{ [Key in keyof TcpState]: Accessor<TcpState[Key]> }, (state: TcpState) => void] {
  const signals = Object.entries(initial).map(([key, value]) => [key, createSignal<unknown>(value)] as const);
  const getters: unknown = Object.fromEntries(signals.map(([key, [get]]) => [key, get]));
  const show = (state: TcpState): void =>
    batch(() => signals.forEach(([key, [, set]]) => set(() => state[key as keyof TcpState])));
  return [getters as ReturnType<typeof createStateSignals>[0], show];
}

function pollOnEachStep(client: TcpClient, scope: Scope): void {
  const { engine, node } = scope;
  new Task(engine.updates, engine.nextOrder(), node.item, () => client.beginStepPoll()).join(scope);
  new Task(engine.service(LateTasks).watches, engine.nextOrder(), node.item, () => client.endStepPoll()).join(scope);
}

/** A TCP client, in a game or outside one. It closes when its component unmounts. */
export function createTcp(options: TcpOptions): Tcp {
  if (typeof options !== "object" || !options) check.refuse(WHO, "its argument", options, "{ bridge }");
  const { encoding = "utf-8", timeout = 5, maxWaiting = 16_777_216, autoPoll = true } = options;
  untrack(() => readBridge(options.bridge));
  const isAtascii = check.oneOf(["utf-8", "atascii"], WHO, "encoding", encoding) === "atascii";
  const limits = {
    timeout: Math.min(timeout === Infinity ? timeout : check.positive(WHO, "timeout", timeout), LONGEST_TIMEOUT),
    maxWaiting: check.whole(1, WHO, "maxWaiting", maxWaiting),
  };

  const scope = callbackScope() || findPlace() ? useScope("createTcp()") : undefined;
  const engine = scope?.engine;
  const client: TcpClient = new TcpClient({
    engine,
    // Counted apart, since a replay without a DOM does not make the clients of a <Hud>.
    inletKind: findPlace()?.inHud ? "hud tcp" : "tcp",
    pollsItself: () => autoPoll && !!scope?.running && scope.engine.stepping,
    showState: (state) => showState(state),
    onOverflow: (error) => (engine ? engine.fail(error) : console.error(error)),
  });
  const [state, showState] = createStateSignals(client.tcpState);
  if (scope) {
    pollOnEachStep(client, scope);
    new Tie(() => client.unmountClient()).join(scope);
  } else if (getOwner()) onCleanup(() => client.unmountClient());

  const chooseDialer = (): Dialer => {
    const bridge = engine?.service(Switchboard).standIn ?? untrack(() => readBridge(options.bridge));
    return "dial" in bridge ? bridge : { dial: (target, events) => new SocketLine(bridge, target, limits, events) };
  };
  const createDecoder = (): TextDecoder => new TextDecoder("utf-8", { ignoreBOM: true });
  let decoder = createDecoder();

  return {
    ...state,
    data$: client.arrivals$.asObservable(),
    connect(address) {
      decoder = createDecoder();
      return client.connectTo(address, chooseDialer());
    },
    close: () => client.disconnect(),
    send(data, length = Infinity) {
      const bytes = toBytes("tcp.send:", isAtascii && typeof data === "string" ? textToAtascii(data) : data);
      client.sendBytes(bytes.subarray(0, checkCount("tcp.send:", "length", length)));
    },
    poll: () => client.fetchWaiting(true),
    fetch: () => client.fetchWaiting(false),
    read: (max = Infinity) => client.readRing(checkCount("tcp.read:", "max", max)),
    readByte: () => client.readRing(1)[0],
    readText(max = Infinity) {
      const bytes = client.readRing(checkCount("tcp.readText:", "max", max));
      return isAtascii ? atasciiToText(bytes) : decoder.decode(bytes, { stream: true });
    },
    clearBuffer() {
      decoder = createDecoder();
      client.discardReceived();
    },
    attachIrq: () => void (client.irqAttached = true),
    detachIrq: () => void (client.irqAttached = false),
    resetDataFlag: () => client.lowerFlag(),
    bytesUnsent: () => client.unsentBytes,
    waitForConnection: () => waitForConnection(client),
    waitForData: (steps = Infinity) => waitForData(client, checkCount("tcp.waitForData:", "steps", steps)),
  };
}

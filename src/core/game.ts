import type { Observable, SchedulerLike } from "rxjs";
import type { Recording } from "./recording.js";
import * as check from "./checks.js";
import type { Engine } from "./engine.js";
import { PlayfieldError } from "./errors.js";
import type { AnyEvents, DispatchedEvent, Json } from "./events.js";
import type { Item } from "./item.js";
import { Loop, type Stats } from "./loop.js";
import { matcher, search, searchAll, type Query } from "./query.js";
import type { Random } from "./random.js";
import { createScheduler } from "./scheduler.js";

/** A running game, as `useGame()` and `<Game ref>` give it. Its functions can be passed around unbound. */
export interface GameHandle<Events = AnyEvents> {
  /** Of the screen, in world units. */
  readonly width: number;
  /** Of the screen, in world units. */
  readonly height: number;
  /** Seconds of game time: the steps so far, the current one included. */
  readonly time: number;
  /** Seconds since the start, pauses included. */
  readonly realTime: number;
  /** How many have run, the current one included. */
  readonly steps: number;
  /** Steps per second of game time. */
  readonly stepRate: number;
  /** Game seconds per real second. */
  timeScale: number;
  /** Whether origins, collider outlines and the stats are drawn. */
  debug: boolean;
  /** True after `pause()` or an error, and while the tab is hidden. Reactive. */
  readonly paused: boolean;
  /** True while the browser has taken the graphics context away. The game runs on, unseen. Reactive. */
  readonly contextLost: boolean;
  /** The frame rate, and what the latest frames cost. */
  readonly stats: Stats;
  /** What `random` started from. */
  readonly seed: number | string;
  /** Seeded numbers, which a replay repeats. Use it in place of `Math.random`. */
  readonly random: Random;
  /** Puts RxJS operators on game time: `timer(500, game.scheduler)`. */
  readonly scheduler: SchedulerLike;
  /** The length of each step in seconds, after its updates. */
  readonly step$: Observable<number>;
  /** What `dispatch` sent, at the start of the next step. */
  readonly events$: Observable<DispatchedEvent<Events>>;
  /** The item above all others. */
  readonly root: Item;
  /** Carries on after `pause()` or an error. */
  readonly run: () => void;
  /** Stops everything, input included. For a pause menu, use `<Group paused>`. */
  readonly pause: () => void;
  /** Runs exactly one step of a paused game. Does nothing to a running one. */
  readonly step: () => void;
  /** Stops the game for good and unmounts its scene. */
  readonly shutdown: () => void;
  /** Calls `callback` as the game shuts down or unmounts, with the scene still whole. Call the result to cancel. */
  readonly onShutdown: (callback: () => void) => () => void;
  /** The item with that `id`, if it is in the scene. */
  readonly getById: (id: string) => Item | undefined;
  /** The first match in JSX order. */
  readonly find: (query: Query) => Item | undefined;
  /** Every match, in JSX order. */
  readonly findAll: (query: Query) => Item[];
  /** Brings an event from outside, such as a DOM button's click, into the next step. `data` is copied. */
  readonly dispatch: <Name extends keyof Events & string>(
    name: Name,
    ...data: undefined extends Events[Name] ? [data?: Events[Name]] : [data: Events[Name]]
  ) => void;
  /** All that it takes to replay the game up to now. Needs `<Game record>`. */
  readonly recording: () => Recording;
  /** The picture, at the size of the drawing buffer. */
  readonly screenshot: () => Promise<ImageData>;
}

/** Copies data, and refuses whatever would not come back the same from JSON text. */
function checkedCopy(data: Json): Json {
  const refuse = (value: unknown): never =>
    check.refuse("dispatch:", "data", value, "plain JSON", "Send an item's name or id, not the item.");
  try {
    return JSON.parse(
      JSON.stringify(data, function (this: Record<string, unknown>, key: string): unknown {
        const value = this[key];
        const plain =
          typeof value === "object"
            ? !value || Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
            : ["string", "boolean", "undefined"].includes(typeof value) || Number.isFinite(value);
        return plain ? value : refuse(value);
      }),
    ) as Json;
  } catch (error) {
    if (error instanceof PlayfieldError) throw error;
    return refuse(data);
  }
}

/** The public face of an engine. */
export class GameFacade implements GameHandle {
  readonly #engine: Engine;
  readonly #loop: Loop;
  #scheduler: SchedulerLike | undefined;
  /** Supplied by `<Game>`, unless the build never mentions it. */
  declare readonly recording: () => Recording;
  readonly stats: Stats;
  readonly random: Random;
  readonly step$: Observable<number>;
  readonly events$: Observable<DispatchedEvent>;
  readonly root: Item;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#loop = engine.service(Loop);
    this.stats = this.#loop.stats;
    this.random = engine.random;
    this.step$ = engine.step$.asObservable();
    this.events$ = engine.events$.asObservable();
    this.root = engine.root.item;
  }

  get width(): number {
    return this.#engine.settings.width;
  }
  get height(): number {
    return this.#engine.settings.height;
  }
  get time(): number {
    return this.#engine.time;
  }
  get realTime(): number {
    return this.#loop.realTime;
  }
  get steps(): number {
    return this.#engine.steps;
  }
  get stepRate(): number {
    return this.#engine.settings.stepRate;
  }
  get timeScale(): number {
    return this.#engine.settings.timeScale;
  }
  set timeScale(value: number) {
    this.#engine.configure("timeScale", value);
  }
  get debug(): boolean {
    return this.#engine.settings.debug;
  }
  set debug(value: boolean) {
    this.#engine.configure("debug", value);
  }
  get paused(): boolean {
    return this.#engine.paused.get();
  }
  get contextLost(): boolean {
    return this.#loop.contextLost.get();
  }
  get seed(): number | string {
    return this.#engine.seed;
  }
  get scheduler(): SchedulerLike {
    return (this.#scheduler ??= createScheduler(this.#engine.root.scope));
  }

  readonly run = (): void => this.#engine.setPaused("halted", false);
  readonly pause = (): void => this.#engine.setPaused("halted", true);
  readonly shutdown = (): void => this.#engine.shutdown();

  readonly step = (): void => {
    if (!this.#engine.running) this.#loop.step();
  };

  readonly onShutdown = (callback: () => void): (() => void) =>
    this.#engine.onShutdown(check.callable("onShutdown:", "callback", callback));

  readonly getById = (id: string): Item | undefined =>
    id === this.root.id ? this.root : search(this.#engine.root, (node) => node.item.id === id)?.item;

  readonly find = (query: Query): Item | undefined => search(this.#engine.root, matcher(query))?.item;

  readonly findAll = (query: Query): Item[] => searchAll(this.#engine.root, matcher(query)).map((node) => node.item);

  readonly dispatch = (name: string, data?: Json): void => {
    const event = {
      name: check.string("dispatch:", "name", name),
      data: data === undefined ? data : checkedCopy(data),
    };
    if (!this.#engine.over) this.#engine.dispatched.push(event);
  };

  readonly screenshot = async (): Promise<ImageData> => {
    await this.#loop.display?.ready();
    const { display, moment } = this.#loop;
    if (display) return display.screenshot(moment);
    throw new PlayfieldError(
      "no-picture",
      "screenshot: this game has no canvas. It needs a browser with WebGL2, and must not have shut down.",
    );
  };
}

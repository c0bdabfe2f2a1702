import { Observable } from "rxjs";
import { cameraOf } from "../core/cameraView.js";
import type { GameKeyEvent, GamePointerEvent, GameWheelEvent } from "../core/events.js";
import type { Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import { stepOfEdges } from "./buttons.js";
import { InputSystem } from "./inputSystem.js";
import { seenThrough } from "./pointers.js";

/** Where the mouse, or the first finger, is. */
export interface PointerState {
  /** On the screen, in the game's units. */
  readonly x: number;
  readonly y: number;
  /** In the world, through the camera above the component or, if there is none, the one under the pointer. */
  readonly world: Vector;
}

/**
 * The player's input, as of the current step. An input is a `KeyboardEvent.code`, a mouse button such as
 * `"MouseLeft"`, or a gamepad input such as `"PadSouth"` (on any pad) or `"Pad2South"`.
 */
export interface Input {
  /** Whether the input is held. */
  readonly down: (input: string) => boolean;
  /** Whether it went down in this step. */
  readonly pressed: (input: string) => boolean;
  /** Whether it came up in this step. */
  readonly released: (input: string) => boolean;
  /** How far it is held, from 0 to 1. A trigger or a stick is down from half way. */
  readonly value: (input: string) => number;
  /** From -1 to 1: how far `positive` is held, less how far `negative` is. */
  readonly axis: (negative: string, positive: string) => number;
  readonly pointer: PointerState;
  /** Once per keystroke: auto-repeat adds none. */
  readonly keyDown$: Observable<GameKeyEvent>;
  readonly keyUp$: Observable<GameKeyEvent>;
  /** Typed characters, in the player's layout, with auto-repeat; and whatever an input method has composed. */
  readonly text$: Observable<string>;
  readonly pointerDown$: Observable<GamePointerEvent>;
  readonly pointerUp$: Observable<GamePointerEvent>;
  /** Movement with no button held. */
  readonly pointerMove$: Observable<GamePointerEvent>;
  /** Movement with a button held. */
  readonly drag$: Observable<GamePointerEvent>;
  readonly wheel$: Observable<GameWheelEvent>;
}

function createInput(node: SceneNode): Input {
  const { engine } = node;
  const system = engine.service(InputSystem);
  const { pointers } = system;
  const { position } = pointers;
  // Without RxJS's operators, whose machinery a game that uses none need not carry.
  const streamOf = <Event>(source: Observable<Event>, adapt = (event: Event): Event => event): Observable<Event> =>
    new Observable((subscriber) => {
      // What a press has started does not hear that same press.
      const startedBy = engine.cause || NaN;
      return source.subscribe({
        next: (event) => engine.cause !== startedBy && subscriber.next(adapt(event)),
        complete: () => subscriber.complete(),
      });
    });
  const throughOwnCamera = <Event extends GamePointerEvent>(source: Observable<Event>): Observable<Event> =>
    streamOf(source, (event) => (cameraOf(node) ? seenThrough(pointers.viewFor(node, event), event) : event));
  const strength = (input: string): number => system.use("input.axis:", input).value;

  return {
    down: (input) => system.use("input.down:", input).held,
    pressed: (input) => system.use("input.pressed:", input).pressedAt === stepOfEdges(engine),
    released: (input) => system.use("input.released:", input).releasedAt === engine.steps,
    value: (input) => system.use("input.value:", input).value,
    axis: (negative, positive) => strength(positive) - strength(negative),
    pointer: {
      get x(): number {
        return position.x;
      },
      get y(): number {
        return position.y;
      },
      get world(): Vector {
        return pointers.viewFor(node, position)?.toWorld(position) ?? { ...position };
      },
    },
    keyDown$: streamOf(system.keyDown$),
    keyUp$: streamOf(system.keyUp$),
    text$: streamOf(system.text$),
    pointerDown$: throughOwnCamera(pointers.down$),
    pointerUp$: throughOwnCamera(pointers.up$),
    pointerMove$: throughOwnCamera(pointers.move$),
    drag$: throughOwnCamera(pointers.drag$),
    wheel$: throughOwnCamera(pointers.wheel$),
  };
}

/** One `Input` per enclosing item, so that a thousand enemies in one group share it. */
export class Inputs {
  private readonly byNode = new WeakMap<SceneNode, Input>();

  beneath(node: SceneNode): Input {
    let input = this.byNode.get(node);
    if (!input) this.byNode.set(node, (input = createInput(node)));
    return input;
  }
}

import type { Vector } from "./geometry.js";
import type { Item } from "./item.js";

/** Plain data, which a recording can hold. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Events of any name, with any data or none. */
export type AnyEvents = Record<string, Json | undefined>;

/** What `game.dispatch` sent. `Events` gives the type of each name's data, so that testing `name` narrows `data`. */
export type DispatchedEvent<Events = AnyEvents> = {
  [Name in keyof Events & string]: { readonly name: Name; readonly data: Events[Name] };
}[keyof Events & string];

/** A key that changes the meaning of others. */
export type Modifier = "shift" | "control" | "alt" | "meta";

/** The name of a mouse button. A finger is `"MouseLeft"`. */
export type MouseButton = "MouseLeft" | "MouseMiddle" | "MouseRight" | "MouseBack" | "MouseForward";

/** A key going down or up. */
export interface GameKeyEvent {
  /** The key's place on the keyboard, the same in every layout: a `KeyboardEvent.code`. */
  readonly code: string;
  /** What the key means in the player's layout: a `KeyboardEvent.key`. */
  readonly key: string;
  readonly modifiers: readonly Modifier[];
  /** 2 on the second of two quick presses, and so on. */
  readonly count: number;
}

/** `x` and `y` are on the screen, in the game's own units. */
export interface GamePointerEvent extends Readonly<Vector> {
  /** The same place in the world, through the camera. */
  readonly world: Vector;
  /** How far the pointer has moved on the screen since its previous event. */
  readonly dx: number;
  readonly dy: number;
  /** The same movement in the world. */
  readonly worldDx: number;
  readonly worldDy: number;
  /** The button that was pressed or released, or in a drag the first one held. A finger is `"MouseLeft"`. */
  readonly button: MouseButton | undefined;
  /** 2 in a double click, and so on; 0 where no button is involved. */
  readonly count: number;
  readonly modifiers: readonly Modifier[];
  /** Tells fingers apart. The mouse is 0. */
  readonly pointerId: number;
  /** `"focus"` for a click that a key, a gamepad or a screen reader made. */
  readonly device: "mouse" | "touch" | "pen" | "focus";
  /** True for a release that the player did not make, as when the window lost the focus. */
  readonly cancelled: boolean;
  /** The frontmost item under the pointer. */
  readonly target: Item | undefined;
}

/** A turn of the wheel. */
export interface GameWheelEvent extends GamePointerEvent {
  /** Positive when scrolling up: `-deltaY`. */
  readonly amount: number;
  /** In CSS pixels, positive to the right. */
  readonly deltaX: number;
  /** In CSS pixels, positive down. */
  readonly deltaY: number;
}

/** When a `<Binding>` runs: on the press, on every step of the hold, or on the release. */
export type Trigger = "begin" | "continue" | "finish";

/** The input that started a behavior. It has the fields of the key's or the pointer's own event too. */
export interface GameEvent extends Partial<GameKeyEvent>, Partial<GameWheelEvent> {
  /** The item that the behavior runs on. */
  readonly item: Item;
  readonly input: string;
  readonly trigger: Trigger;
  readonly modifiers: readonly Modifier[];
  readonly count: number;
  /** The step's length in seconds. */
  readonly dt: number;
}

/** A move of the focus. */
export interface FocusChange {
  /** The item that has lost the focus. */
  readonly from: Item | undefined;
  /** The item that has gained it. */
  readonly to: Item | undefined;
}

/** An event as an item's handler gets it. */
export type ItemEvent<Event, Self = Item> = Event & { readonly item: Self } & WorldOf<Event, Self>;

/** On a 3D item, a pointer's `world` is the point of the surface under it. */
type WorldOf<Event, Self> = Event extends GamePointerEvent ? { readonly world: AsDeepAs<Self, Vector> } : unknown;

/** A contact's vectors have a `z` between 3D items. */
export type ContactVector = Vector & { z?: number };

/** `Base`, with a `z` if `Self` has one. */
type AsDeepAs<Self, Base> = Self extends { readonly z: number } ? Base & { z: number } : Base;

export interface Contact<Point = ContactVector> {
  /** A unit vector, from the first item towards the second. */
  readonly normal: Point;
  /** How far the two overlap along the normal, in world units; 0 at the end of a contact. */
  readonly depth: number;
  /** Between two solid bodies: where they touch, in the world. */
  readonly point?: Point;
  /** Between two solid bodies: the momentum that passed along the normal in this step, in mass × units per second. */
  readonly impulse?: number;
}

/** A contact as `begin$` and `end$` carry it: the normal points from `a` to `b`. */
export interface CollisionEvent<Self = Item> extends Contact<AsDeepAs<Self, ContactVector>> {
  readonly a: Self;
  readonly b: Self;
}

/** A contact as an item's handler gets it: the normal points from `item` to `other`. */
export interface ItemCollisionEvent<Self = Item> extends Contact<AsDeepAs<Self, ContactVector>> {
  readonly item: Self;
  readonly other: AsDeepAs<Self, Item>;
}

/** A pointer event goes to the frontmost item under the pointer or, if that has no such handler, to its parent. */
export interface EventHandlers<Self = Item> {
  /** A button or a finger went down on the item. */
  onPointerDown?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** A button or a finger came up. */
  onPointerUp?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** The pointer moved over the item with no button held. */
  onPointerMove?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** The pointer came over the item or one of its descendants, whichever of the two moved. */
  onPointerEnter?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** The pointer is no longer over the item or any of its descendants. */
  onPointerLeave?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** The left button, or a finger, went down and up on the item; or it was focused, and activated by a key or gamepad. */
  onClick?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** The pointer moved, anywhere, while held since a press on the item. */
  onDrag?: (event: ItemEvent<GamePointerEvent, Self>) => void;
  /** The wheel turned with the pointer over the item. */
  onWheel?: (event: ItemEvent<GameWheelEvent, Self>) => void;
  /** The item has gained the focus. */
  onFocus?: (event: ItemEvent<FocusChange, Self>) => void;
  /** The item has lost the focus. */
  onBlur?: (event: ItemEvent<FocusChange, Self>) => void;
  /** Needs a `<Collider>` or a `<Body>`. */
  onCollisionBegin?: (event: ItemCollisionEvent<Self>) => void;
  /** Follows every begin, also when the other item is unmounted. */
  onCollisionEnd?: (event: ItemCollisionEvent<Self>) => void;
}

export const HANDLER_NAMES = [
  "onPointerDown",
  "onPointerUp",
  "onPointerMove",
  "onPointerEnter",
  "onPointerLeave",
  "onClick",
  "onDrag",
  "onWheel",
  "onFocus",
  "onBlur",
  "onCollisionBegin",
  "onCollisionEnd",
] as const satisfies readonly (keyof EventHandlers)[];

import type { GamePointerEvent, Modifier, MouseButton } from "../core/events.js";
import { MODIFIER_KEYS } from "./names.js";

export interface KeyRecord {
  readonly type: "keyDown" | "keyUp";
  readonly code: string;
  readonly key: string;
  readonly modifiers: readonly Modifier[];
}

export interface TextRecord {
  /** `"compose"` is an input method's text so far, and `"erase"` takes back one character. */
  readonly type: "text" | "compose" | "erase";
  readonly text: string;
}

/** A pointer and where it is on the screen, in the game's units. */
export interface PointerPlace {
  readonly pointerId: number;
  readonly device: GamePointerEvent["device"];
  readonly x: number;
  readonly y: number;
  readonly modifiers: readonly Modifier[];
}

export type PointerRecord = PointerPlace &
  (
    | { readonly type: "pointerMove" | "pointerLeave" }
    // A cancel is a release that the player did not make, so it clicks nothing.
    | { readonly type: "pointerDown" | "pointerUp" | "pointerCancel"; readonly button: MouseButton }
    | { readonly type: "wheel"; readonly deltaX: number; readonly deltaY: number }
  );

export interface PadRecord {
  readonly type: "pad";
  /** From 1. */
  readonly pad: number;
  /** Such as "South"; or empty, with a value of 1 when the pad is plugged in and 0 when it is pulled out. */
  readonly name: string;
  readonly value: number;
}

/** The browser, or a screen reader, has focused or activated the item with this serial. */
export interface FocusRecord {
  readonly type: "focus" | "activate";
  readonly serial: number;
}

/** Everything that a player does enters a game as one of these: plain JSON, whatever its source. */
export type InputRecord = KeyRecord | TextRecord | PointerRecord | PadRecord | FocusRecord;

interface HeldPointer {
  place: PointerPlace;
  readonly buttons: Set<MouseButton>;
}

/**
 * Input waiting for the next step. It knows what is physically held, so that every press has exactly one release
 * whatever the browser repeats or leaves out.
 */
export class InputQueue {
  records: InputRecord[] = [];
  /** The `key` of each held code. */
  readonly heldKeys = new Map<string, string>();
  readonly heldPointers = new Map<number, HeldPointer>();
  /** By pad, each input's latest value. */
  readonly padValues: (Map<string, number> | undefined)[] = [];
  private readonly ignoresTaps: () => boolean;

  /** While `ignoresTaps`, only what is still held is kept: play that happened during a pause must not follow it. */
  constructor(ignoresTaps: () => boolean) {
    this.ignoresTaps = ignoresTaps;
  }

  get heldModifiers(): Modifier[] {
    const held = MODIFIER_KEYS.filter(([, key]) => this.heldKeys.has(`${key}Left`) || this.heldKeys.has(`${key}Right`));
    return held.map(([modifier]) => modifier);
  }

  keyDown(code: string, key: string, modifiers?: readonly Modifier[]): void {
    if (this.heldKeys.has(code)) return;
    this.heldKeys.set(code, key);
    this.records.push({ type: "keyDown", code, key, modifiers: modifiers ?? this.heldModifiers });
  }

  keyUp(code: string, modifiers?: readonly Modifier[]): void {
    const key = this.heldKeys.get(code);
    if (key === undefined) return;
    this.heldKeys.delete(code);
    if (this.takeBack((record) => record.type === "keyDown" && record.code === code)) return;
    this.records.push({ type: "keyUp", code, key, modifiers: modifiers ?? this.heldModifiers });
  }

  text(text: string, type: TextRecord["type"] = "text"): void {
    if (!this.ignoresTaps()) this.records.push({ type, text });
  }

  pointerMove(place: PointerPlace, type: "pointerMove" | "pointerLeave" = "pointerMove"): void {
    const held = this.heldPointers.get(place.pointerId);
    if (held) held.place = place;
    this.takeBack(
      (record) =>
        (record.type === "pointerMove" || record.type === "pointerLeave") && record.pointerId === place.pointerId,
    );
    this.records.push({ ...place, type });
  }

  pointerDown(place: PointerPlace, button: MouseButton): void {
    const buttons = this.heldPointers.get(place.pointerId)?.buttons ?? new Set();
    if (buttons.has(button)) return;
    this.heldPointers.set(place.pointerId, { place, buttons: buttons.add(button) });
    this.records.push({ ...place, type: "pointerDown", button });
  }

  pointerUp(place: PointerPlace, button: MouseButton, type: "pointerUp" | "pointerCancel" = "pointerUp"): void {
    const { pointerId } = place;
    const buttons = this.heldPointers.get(pointerId)?.buttons;
    if (!buttons?.delete(button)) return;
    if (buttons.size === 0) this.heldPointers.delete(pointerId);
    const isItsPress = (record: InputRecord): boolean =>
      record.type === "pointerDown" && record.pointerId === pointerId && record.button === button;
    if (!this.takeBack(isItsPress)) this.records.push({ ...place, type, button });
  }

  cancelPointer(pointerId: number): void {
    const held = this.heldPointers.get(pointerId);
    for (const button of held?.buttons ?? []) this.pointerUp(held!.place, button, "pointerCancel");
  }

  wheel(place: PointerPlace, deltaX: number, deltaY: number): void {
    if (!this.ignoresTaps()) this.records.push({ ...place, type: "wheel", deltaX, deltaY });
  }

  pad(pad: number, name: string, value: number): void {
    const values = (this.padValues[pad] ??= new Map());
    if (value === (values.get(name) ?? 0)) return;
    values.set(name, value);
    this.records.push({ type: "pad", pad, name, value });
  }

  releasePads(): void {
    this.padValues.forEach((values, pad) => values!.forEach((_, name) => name && this.pad(pad, name, 0)));
  }

  /** For when the game loses the focus, and will not hear of the releases. */
  releaseAll(): void {
    for (const code of this.heldKeys.keys()) this.keyUp(code, []);
    for (const pointerId of this.heldPointers.keys()) this.cancelPointer(pointerId);
    this.releasePads();
  }

  private takeBack(matches: (record: InputRecord) => boolean): boolean {
    const index = this.ignoresTaps() ? this.records.findLastIndex(matches) : -1;
    if (index >= 0) this.records.splice(index, 1);
    return index >= 0;
  }
}

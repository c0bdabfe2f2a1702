import { createSignal, untrack, type JSX } from "solid-js";
import * as check from "../../src/core/checks.js";
import { Focus } from "../../src/core/focus.js";
import { clamp } from "../../src/core/math/index.js";
import { directionOf } from "../../src/input/focusKeys.js";
import { InputSystem } from "../../src/input/inputSystem.js";
import { usePlace } from "./context.js";
import { controlKind } from "./control.js";
import { element } from "./elements.js";
import { useUpdate } from "./hooks.js";
import { caption, INSET, mountMenuControl, TROUGH, type ControlProps, type Look } from "./menuControl.js";
import { bindProps } from "./props.js";
import { Circle, Rect, type CircleProps, type RectProps } from "./shapes.js";

export interface SliderProps extends ControlProps {
  /** Sets it whenever this changes; in between, the player does. Default `min`. */
  value?: number;
  /** Default 0. */
  min?: number;
  /** Default 1. */
  max?: number;
  /** What one press changes, and what values are rounded to. Default: a tenth of the range, with no rounding. */
  step?: number;
  /** Gets the new value whenever the player changes it. */
  onChange?: (value: number) => void;
}

interface Range {
  readonly value?: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
}

const SLIDER = /* @__PURE__ */ controlKind("Slider");
const DEFAULTS = { value: undefined, min: 0, max: 1, step: undefined };
/** In seconds: a held key repeats after the first, and then at the second. */
const REPEAT_DELAY = 0.4;
const REPEAT_INTERVAL = 0.08;
const KNOB_RADIUS = 10;

/** The bar takes the right half of a slider that has a label. */
function barOf({ width, label }: Look): { left: number; length: number } {
  const right = width / 2 - INSET - KNOB_RADIUS / 2;
  return label ? { left: 0, length: right } : { left: -right, length: 2 * right };
}

/** A number in a range: set by pointing or, while it has the focus, by left and right, Home and End. */
export function Slider(props: SliderProps): JSX.Element {
  const { engine } = usePlace("<Slider>").node;
  const [range, setRange] = createSignal<Range>(DEFAULTS);
  const fields = {};
  for (const name of Object.keys(DEFAULTS)) {
    const set = (given: number | undefined): void => {
      const where = `<Slider label="${untrack(() => props.label) ?? ""}">`;
      if (given !== undefined) (name === "step" ? check.positive : check.finite)(where, name, given);
      setRange((old) => ({ ...old, [name]: given }));
    };
    Object.defineProperty(fields, name, { set });
  }
  bindProps(engine, props, fields, DEFAULTS);

  // As in HTML, a maximum below the minimum counts as the minimum.
  const span = (): number => Math.max(0, range().max - range().min);
  const within = (number: number): number => clamp(number, range().min, range().min + span());
  const value = (): number => within(range().value ?? -Infinity);
  const change = (wanted: number): void => {
    const { min, step } = range();
    // To twelve places, so that three steps of 0.1 make 0.3.
    const next = within(+(step ? min + step * Math.round((wanted - min) / step) : wanted).toFixed(12) + 0);
    if (next === value()) return;
    setRange((old) => ({ ...old, value: next }));
    props.onChange?.(next);
  };

  let repeat: { input: string; sign: number; due: number; node: unknown } | undefined;
  const nudge = (sign: number): void => change(value() + sign * (range().step ?? span() / 10));
  const { buttons } = engine.service(InputSystem);
  const focus = engine.service(Focus);
  useUpdate(() => {
    if (repeat && !(buttons.of(repeat.input).held && focus.current === repeat.node)) repeat = undefined;
    if (!repeat || engine.time < repeat.due) return;
    repeat.due += REPEAT_INTERVAL;
    nudge(repeat.sign);
  });

  return mountMenuControl(SLIDER, props, (look) => {
    const filled = (): number => (barOf(look).length * (value() - range().min)) / (span() || 1);
    const bar = (width: () => number, fill: () => RectProps["fill"]): JSX.Element =>
      element<RectProps>(
        Rect,
        { height: 6, radius: 3, anchor: { x: 0, y: 0.5 } },
        { x: () => barOf(look).left, width, fill },
      );
    let gripped: boolean | undefined;
    return {
      aria: () => ({
        role: "slider",
        "aria-valuenow": value(),
        "aria-valuemin": range().min,
        "aria-valuemax": range().max,
      }),
      grip(point) {
        const { left, length } = barOf(look);
        // A press on the label only gives the focus.
        gripped = point && (gripped ?? point.x >= left - KNOB_RADIUS);
        if (point && gripped) change(range().min + (span() * (point.x - left)) / (length || 1));
      },
      take(input) {
        const direction = directionOf(input);
        if (input === "Home" || input === "End") change(input === "Home" ? -Infinity : Infinity);
        else if (direction !== "left" && direction !== "right") return false;
        else {
          repeat = { input, sign: direction === "left" ? -1 : 1, due: engine.time + REPEAT_DELAY, node: focus.current };
          nudge(repeat.sign);
        }
        return true;
      },
      parts: () => [
        caption(look, true),
        bar(
          () => Math.max(0, barOf(look).length),
          () => TROUGH,
        ),
        bar(
          () => Math.max(0, filled()),
          () => look.accent,
        ),
        element<CircleProps>(
          Circle,
          { radius: KNOB_RADIUS },
          { x: () => barOf(look).left + filled(), fill: () => look.textColor },
        ),
      ],
    };
  });
}

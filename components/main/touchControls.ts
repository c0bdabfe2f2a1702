import { createSignal, mergeProps, type JSX } from "solid-js";
import type { Item } from "../../src/core/item.js";
import { hypot } from "../../src/core/math/index.js";
import { beyondDeadZone } from "../../src/input/gamepad.js";
import { InputSystem } from "../../src/input/inputSystem.js";
import { checkInput } from "../../src/input/names.js";
import { controlKind, followGrip, mountControl } from "./control.js";
import { element } from "./elements.js";
import type { ShapeProps } from "./itemProps.js";
import { Circle, type CircleProps } from "./shapes.js";
import { Text, type TextProps } from "./Text.js";

export interface TouchButtonProps extends ShapeProps {
  /** The key or button that it holds down. Default `"PadSouth"`. */
  input?: string;
  /** Shown on it. */
  label?: string;
  /** Default 44. */
  radius?: number;
}

export interface TouchStickProps extends ShapeProps {
  /** What it holds, as far as it is pushed: left, right, up and down. Default: a gamepad's left stick. */
  inputs?: readonly [left: string, right: string, up: string, down: string];
  /** Default 70. */
  radius?: number;
}

const BUTTON = /* @__PURE__ */ controlKind("TouchButton", "circle");
const STICK = /* @__PURE__ */ controlKind("TouchStick", "circle");
/** See-through grey, which shows on light and dark. */
const LOOK = { fill: "#80808040", stroke: "#ffffff80", strokeWidth: 2 };
const LEFT_STICK = ["PadLeftStickLeft", "PadLeftStickRight", "PadLeftStickUp", "PadLeftStickDown"];
/** Of the stick's radius. */
const KNOB_SHARE = 0.45;

/** Gives the function with which a control holds its inputs: by these amounts, or with none not at all. */
function createHolder(item: Item, inputs: () => readonly string[]): (amounts?: readonly number[]) => void {
  const { node } = item;
  const { buttons } = node.engine.service(InputSystem);
  const checked = (): string[] => inputs().map((input) => checkInput(`${node.toString()} input`, input));
  let held = checked();
  return (amounts) => {
    const wanted = amounts ? checked() : [];
    for (const input of held) if (!wanted.includes(input)) buttons.set(input, node, 0);
    (held = wanted).forEach((input, index) => buttons.set(input, node, amounts![index]!));
  };
}

/** A button on the screen that holds an input down, so that it feeds the same actions and bindings. */
export function TouchButton(props: TouchButtonProps): JSX.Element {
  const look = mergeProps(LOOK, { radius: 44, input: "PadSouth" }, props);
  const [down, setDown] = createSignal(false);
  const setUp = (item: Item): object => {
    const hold = createHolder(item, () => [look.input]);
    followGrip(item, (point) => hold(setDown(!!point) ? [1] : undefined));
    return {};
  };
  return mountControl(BUTTON, look, setUp, () => [
    element<CircleProps>(Circle, { fill: "#ffffff60" }, { radius: () => look.radius, visible: down }),
    element<TextProps>(
      Text,
      { fill: "white", fontWeight: 600 },
      { text: () => look.label, fontSize: () => look.radius * 0.45 },
    ),
  ]);
}

/** A stick on the screen that holds four inputs, each as far as it is pushed that way. */
export function TouchStick(props: TouchStickProps): JSX.Element {
  const look = mergeProps(LOOK, { radius: 70 }, props);
  const [knob, setKnob] = createSignal({ x: 0, y: 0 });
  const setUp = (item: Item): object => {
    const hold = createHolder(item, () => props.inputs ?? LEFT_STICK);
    const { settings } = item.node.engine;
    followGrip(item, (point) => {
      const { x, y } = point ?? { x: 0, y: 0 };
      const length = hypot(x, y) || 1;
      const reach = Math.min(length, look.radius);
      setKnob({ x: (x * reach) / length, y: (y * reach) / length });
      const push = beyondDeadZone(reach / look.radius, settings.deadZone) / length;
      const down = settings.yAxis === "up" ? -y : y;
      hold(point && [-x, x, -down, down].map((along) => Math.max(0, along * push)));
    });
    return {};
  };
  return mountControl(STICK, look, setUp, () =>
    element<CircleProps>(
      Circle,
      { fill: "#ffffffb0" },
      { radius: () => look.radius * KNOB_SHARE, x: () => knob().x, y: () => knob().y },
    ),
  );
}

import { createSignal, mergeProps, type JSX } from "solid-js";
import type { Control } from "../../src/core/access.js";
import type { Color } from "../../src/core/color.js";
import type { Item } from "../../src/core/item.js";
import { followGrip, mountControl, type Grip } from "./control.js";
import { element, withGetters } from "./elements.js";
import type { ShapeProps } from "./itemProps.js";
import type { ItemKind } from "./mount.js";
import { Rect } from "./shapes.js";
import { Text, type TextProps } from "./Text.js";

/** The props of `<Button>`, `<Slider>` and `<Toggle>`, beside those of a `<Rect>`. */
export interface ControlProps extends ShapeProps {
  /** Shown on it, and what a screen reader calls it. It is also the default `name`. */
  label?: string;
  /** Dims it, and keeps the pointer and the focus from it. Default false. */
  disabled?: boolean;
  /** Default 260. */
  width?: number;
  /** Default 48. */
  height?: number;
  /** Of the corners. Default 10. */
  radius?: number;
  /** Of the label. Default white. */
  textColor?: Color;
  /** Of a slider's bar, and of a toggle that is on. Default sky blue. */
  accent?: Color;
  /** Of the label: a CSS list of families. Default: as for `<Text>`. */
  font?: string;
  /** Default 18. */
  fontSize?: number;
}

const LOOK = {
  width: 260,
  height: 48,
  radius: 10,
  fill: "#343b66",
  textColor: "white",
  accent: "#38bdf8",
  fontSize: 18,
};
export type Look = ControlProps & typeof LOOK;

/** Between a control's edge and what it shows. */
export const INSET = 16;
export const TROUGH = "#00000059";

export interface MenuControl extends Control {
  readonly grip?: Grip;
  /** Runs before the user's `onClick`. */
  readonly click?: () => void;
  readonly parts: (look: Look) => JSX.Element;
}

export function caption(look: Look, atLeft: boolean): JSX.Element {
  return element<TextProps>(
    Text,
    { hitArea: "none", fontWeight: 600, anchor: { x: atLeft ? 0 : 0.5, y: 0.5 } },
    {
      x: () => (atLeft ? INSET - look.width / 2 : 0),
      text: () => look.label,
      fill: () => look.textColor,
      font: () => look.font,
      fontSize: () => look.fontSize,
    },
  );
}

export function mountMenuControl(
  kind: ItemKind,
  props: ControlProps,
  create: (look: Look) => MenuControl,
): JSX.Element {
  const look = mergeProps(LOOK, props) as Look;
  const control = create(look);
  const [hovered, setHovered] = createSignal(false);
  const [held, setHeld] = createSignal(false);
  const handlers: ControlProps = {
    onPointerEnter: (event) => (setHovered(event.device !== "touch"), props.onPointerEnter?.(event)),
    onPointerLeave: (event) => (setHovered(false), props.onPointerLeave?.(event)),
    onClick: (event) => props.disabled || (control.click?.(), props.onClick?.(event)),
  };
  const own = withGetters(handlers, {
    name: () => props.name ?? props.label,
    focusable: () => !props.disabled && (props.focusable ?? true),
    opacity: () => (props.opacity ?? 1) * (props.disabled ? 0.4 : 1),
  });
  const setUp = (item: Item): Control => {
    followGrip(item, (point) => {
      setHeld(!!point);
      if (!props.disabled) control.grip?.(point && { x: point.x - offset("x"), y: point.y - offset("y") });
    });
    return control;
  };
  // The parts are laid out about the centre, wherever `anchor` has put that.
  const offset = (axis: "x" | "y"): number =>
    (0.5 - (props.anchor?.[axis] ?? 0.5)) * (axis === "x" ? look.width : look.height);
  const face = (): JSX.Element =>
    element(
      Rect,
      {},
      {
        x: () => offset("x"),
        y: () => offset("y"),
        width: () => look.width,
        height: () => look.height,
        radius: () => look.radius,
        fill: () => (props.disabled ? "transparent" : held() ? "#00000030" : hovered() ? "#ffffff20" : "transparent"),
        children: () => control.parts(look),
      },
    );
  return mountControl(kind, mergeProps(look, own), setUp, face);
}

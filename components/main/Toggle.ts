import { createComputed, createMemo, createSignal, type JSX } from "solid-js";
import { controlKind } from "./control.js";
import { element } from "./elements.js";
import { caption, INSET, mountMenuControl, TROUGH, type ControlProps } from "./menuControl.js";
import { Circle, Rect, type CircleProps, type RectProps } from "./shapes.js";

export interface ToggleProps extends ControlProps {
  /** Sets it whenever this changes; in between, the player does. Default false. */
  checked?: boolean;
  /** Gets the new state whenever the player changes it. */
  onChange?: (checked: boolean) => void;
}

const TOGGLE = /* @__PURE__ */ controlKind("Toggle");
const TRACK = { width: 44, height: 24, radius: 12 };
const TRAVEL = 10;

/** A switch, flipped as a `<Button>` is pressed. */
export function Toggle(props: ToggleProps): JSX.Element {
  const [checked, setChecked] = createSignal(false);
  const declared = createMemo(() => !!props.checked);
  createComputed(() => setChecked(declared()));
  return mountMenuControl(TOGGLE, props, () => ({
    aria: () => ({ role: "switch", "aria-checked": checked() }),
    click() {
      setChecked(!checked());
      props.onChange?.(checked());
    },
    parts: (look) => [
      caption(look, true),
      element<RectProps>(
        Rect,
        { ...TRACK },
        {
          x: () => look.width / 2 - INSET - TRACK.width / 2,
          fill: () => (checked() ? look.accent : TROUGH),
          children: () =>
            element<CircleProps>(
              Circle,
              { radius: 9 },
              { x: () => (checked() ? TRAVEL : -TRAVEL), fill: () => look.textColor },
            ),
        },
      ),
    ],
  }));
}

import type { JSX } from "solid-js";
import { controlKind } from "./control.js";
import { caption, mountMenuControl, type ControlProps } from "./menuControl.js";

const BUTTON = /* @__PURE__ */ controlKind("Button");

/** Calls `onClick` on a click or tap and, while it has the focus, on Enter, Space or a gamepad's south button. */
export function Button(props: ControlProps): JSX.Element {
  return mountMenuControl(BUTTON, props, () => ({ parts: (look) => caption(look, false) }));
}

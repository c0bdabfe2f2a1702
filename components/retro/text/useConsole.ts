import { useContext } from "solid-js";
import type { SceneNode } from "../../../src/core/sceneNode.js";
import { createConsole, type TextConsole } from "../../../src/retro/console/console.js";
import { KeysOnPage } from "../../../src/retro/console/keysOnPage.js";
import { MachineScreens, ScreenMachines } from "../../../src/retro/text/machineScreens.js";
import { TextScreenItem } from "../../../src/retro/text/textScreenItem.js";
import { callbackScope, findPlace } from "../../main/context.js";
import { useScope } from "../../main/scope.js";
import { useMachine } from "../machine.js";
import { PaneContext } from "./panes.js";

function screenAround(node: SceneNode | undefined): TextScreenItem | undefined {
  return node && (node.item instanceof TextScreenItem ? node.item : screenAround(node.parent));
}

/**
 * The keyboard, and the output of the `<TextScreen>` around the component; or else that of the screen that is active at
 * the time. In a script: `const name = yield readLine()`.
 */
export function useConsole(): TextConsole {
  const scope = useScope("useConsole()");
  const calling = callbackScope();
  const around = calling ? screenAround(calling.node) : useContext(PaneContext)?.screenItem;
  const stage = findPlace()?.stage ?? scope.engine.service(ScreenMachines).surface;
  if (stage) scope.engine.service(KeysOnPage).connect(stage);
  return createConsole(scope, useMachine("useConsole()").part(MachineScreens), around);
}

import { createContext, useContext } from "solid-js";
import { Machines, type Machine } from "../../src/retro/machine.js";
import { callbackScope, usePlace } from "../main/context.js";

export const MachineContext = /* @__PURE__ */ createContext<Machine>();

/** The machine of the nearest `<RetroMode>`, or else the game's own. `who` names the caller, for the error. */
export function useMachine(who: string): Machine {
  const calling = callbackScope();
  if (calling) return calling.engine.service(Machines).around(calling.node);
  const { engine } = usePlace(who).node;
  return useContext(MachineContext) ?? engine.service(Machines).at(engine.root);
}

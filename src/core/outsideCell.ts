import type { Cell, Engine } from "./engine.js";
import { Inlet } from "./inlet.js";

/**
 * A cell for a fact about the device, which is recorded, and in a replay is as it was then.
 * One that always `beginsAlike` needs no note of its first value.
 */
export function outsideCell(engine: Engine, kind: string, initial: boolean, beginsAlike = false): Cell<boolean> {
  const inlet = new Inlet<boolean>(engine, kind, (value) => cell.set((shown = value)));
  let actual = initial;
  let shown = beginsAlike ? initial : inlet.sample(() => initial);
  const cell = engine.host.cell(shown);
  const set = (value: boolean): void => {
    actual = value;
    if (value === shown && !engine.stepping) return;
    inlet.post(value);
    inlet.hasten();
  };
  inlet.onTakeOver = (byPlayer): void => void (byPlayer && set(actual));
  return { get: cell.get, set };
}

import { createSignal, type Accessor } from "solid-js";
import * as check from "../../src/core/checks.js";
import type { SceneSource } from "../../src/devtools/testFile.js";
import { checkInput } from "../../src/input/names.js";

export interface DevtoolsProps {
  /** Opens or closes the panel whenever it changes. Default true. */
  open?: boolean;
  /** Called when the panel is opened or closed. */
  onToggle?: (open: boolean) => void;
  /** An edge of the window, or an element to fill. Default: the right edge, or in a narrow window the bottom. */
  dock?: "right" | "bottom" | HTMLElement;
  /** The `KeyboardEvent.code` that opens and closes the panel, or false for none. Default `"F9"`. */
  hotkey?: string | false;
  /** Whether a closed panel leaves a button in the game's corner. Default true. */
  button?: boolean;
  /** Default `"auto"`, which follows the system. */
  theme?: "auto" | "light" | "dark";
  /** What a copied test mounts. Default: under Vite's dev server, the components beneath `<Game>`. */
  scene?: SceneSource | readonly SceneSource[];
}

const WHERE = "<Devtools>";

export const DEFAULT_WISHES = {
  open: true,
  onToggle: undefined,
  dock: undefined,
  hotkey: "F9",
  button: true,
  theme: "auto",
  scene: undefined,
} as const satisfies DevtoolsProps;

const isSource = (source: SceneSource): boolean =>
  typeof source?.from === "string" && typeof (source.name ?? "") === "string";

const CHECKS: { [Name in keyof DevtoolsProps]-?: (value: NonNullable<DevtoolsProps[Name]>) => unknown } = {
  open: (value) => check.flag(WHERE, "open", value),
  onToggle: (value) => check.callable(WHERE, "onToggle", value),
  dock: (value) =>
    value === "right" || value === "bottom" || value.nodeType === Node.ELEMENT_NODE
      ? value
      : check.refuse(WHERE, "dock", value, '"right", "bottom" or an element'),
  hotkey: (value) => value !== false && checkInput(`${WHERE} hotkey`, value),
  button: (value) => check.flag(WHERE, "button", value),
  theme: (value) => check.oneOf(["auto", "light", "dark"], WHERE, "theme", value),
  scene: (value) =>
    [value].flat().every(isSource)
      ? value
      : check.refuse(WHERE, "scene", value, '{ from: "/src/Level.tsx", name: "Level" }, or a list of such'),
};

/** The props of `<Devtools>` as they last were, which outlast the element; and the fields to bind them to. */
export function createWishes(): [wishes: Accessor<DevtoolsProps>, fields: object] {
  const [wishes, setWishes] = createSignal<DevtoolsProps>(DEFAULT_WISHES);
  const fields = {};
  for (const name of Object.keys(CHECKS) as (keyof DevtoolsProps)[]) {
    Object.defineProperty(fields, name, {
      set(given: never) {
        const value = given === undefined ? given : CHECKS[name](given);
        setWishes((old) => (old[name] === value ? old : { ...old, [name]: value }));
      },
    });
  }
  return [wishes, fields];
}

import type { Modifier } from "../core/events.js";
import { checkInput, MODIFIER_KEYS } from "./names.js";

const SIGNS: Readonly<Record<string, string>> = {
  Backquote: "`",
  Backslash: "\\",
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Equal: "=",
  Minus: "-",
  Period: ".",
  Quote: "'",
  Semicolon: ";",
  Slash: "/",
};

/** The face buttons as most pads print them. */
const FACES: Readonly<Record<string, string>> = { South: "A", East: "B", West: "X", North: "Y" };

function inWords(input: string): string {
  return input
    .replace(/^(Key|Digit)/, "")
    .replace(/^(Arrow|Shift|Control|Alt|Meta)(.+)/, "$2$1")
    .replace(/^Mouse(Left|Middle|Right)/, "$1Click")
    .replace(/^(Pad\d?)(Up|Down|Left|Right)$/, "$1D-pad$2")
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[a-z])(?=\d)/g, " ")
    .replace(/South|East|West|North/, (face) => FACES[face]!)
    .replace(/^Pad (?=D-pad|Left|Right)/, "");
}

/** An input as a player would name it, in English and for a US keyboard: "Control + Shift + S", "Left Stick Up". */
export function inputLabel(input: string, modifiers: readonly Modifier[] = []): string {
  const held = MODIFIER_KEYS.filter(([modifier]) => modifiers.includes(modifier)).map(([, key]) => key);
  return [...held, SIGNS[checkInput("inputLabel:", input)] ?? inWords(input)].join(" + ");
}

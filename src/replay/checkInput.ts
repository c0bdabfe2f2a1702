import { checkSetting, DEFAULT_SETTINGS, type Settings } from "../core/settings.js";
import { MODIFIER_KEYS, MOST_PADS, MOUSE_BUTTONS } from "../input/names.js";
import type { RecordedInput } from "../core/recording.js";

/** Of the data in a message or an event. */
const DEEPEST_NESTING = 256;

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isNumber: Test = (value) => Number.isFinite(value);
const optional = (test: Test) => (value: unknown) => value === undefined || test(value);
const among = (allowed: readonly unknown[]) => (value: unknown) => allowed.includes(value);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const has =
  (tests: Record<string, Test>): Test =>
  (value) =>
    typeof value === "object" && !!value && Object.keys(tests).every((key) => tests[key]!(Reflect.get(value, key)));
const orNull = (test: Test) => (value: unknown) => value === null || test(value);
const either =
  (...tests: Test[]) =>
  (value: unknown) =>
    tests.some((test) => test(value));
const isBase64: Test = (value) =>
  isText(value) && /^[A-Za-z\d+/]*={0,2}$/.test(value as string) && (value as string).length % 4 === 0;

export const isSeed: Test = (value) => isText(value) || isNumber(value);

function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || !value) return true;
  return depth < DEEPEST_NESTING && Object.values(value).every((part) => isShallow(part, depth + 1));
}

export function isSetting(name: unknown, value: unknown): boolean {
  if (typeof name !== "string" || !Object.hasOwn(DEFAULT_SETTINGS, name)) return false;
  try {
    if (value !== undefined) checkSetting(name as keyof Settings, value as never);
    return true;
  } catch {
    return false;
  }
}

/** What an inlet's owner takes apart must have the parts. Other owners make do with any value. */
function testOfValue(type: "message" | "sample", inlet: unknown): Test {
  const kind = /^(?:hud )?(\w+) /.exec(isText(inlet) ? (inlet as string) : "")?.[1];
  switch (`${kind} ${type}`) {
    case "asset message":
      return (value) =>
        Array.isArray(value) && has({ 0: isNumber, 1: isText, 2: optional(has({ message: isText })) })(value);
    case "tcp message":
      return has({ call: isNumber, bytes: optional(isBase64) });
    case "save message":
      return orNull(either(has({ file: isText }), has({ unread: isText })));
    case "save sample":
      return has({ stored: optional(orNull(isText)), trouble: orNull(has({ reason: isText })), slots: listOf(isText) });
    case "peek sample":
      return orNull(isText);
    default:
      return () => true;
  }
}

function testsFor(
  type: RecordedInput["type"],
  { name, inlet }: Record<string, unknown>,
): Record<string, Test> | undefined {
  const modifiers = optional(listOf(among(MODIFIER_KEYS.map(([modifier]) => modifier))));
  const device = optional(among(["touch", "pen"]));
  const place = { x: isNumber, y: isNumber, pointerId: optional(isNumber), device, modifiers };
  switch (type) {
    case "keyDown":
    case "keyUp":
      return { code: isText, key: isText, modifiers };
    case "text":
    case "compose":
    case "erase":
      return { text: isText };
    case "pointerMove":
    case "pointerLeave":
      return place;
    case "pointerDown":
    case "pointerUp":
    case "pointerCancel":
      return { ...place, button: among(MOUSE_BUTTONS) };
    case "wheel":
      return { ...place, deltaX: isNumber, deltaY: isNumber };
    case "pad":
      return { pad: among(Array.from({ length: MOST_PADS }, (_, index) => index + 1)), name: isText, value: isNumber };
    case "focus":
    case "activate":
      return { serial: isNumber };
    case "dispatch":
      return { name: isText, data: isShallow, own: optional(among([true])) };
    case "message":
    case "sample":
      return { inlet: isText, value: (value) => isShallow(value) && testOfValue(type, inlet)(value) };
    case "setting":
      return { name: isText, value: (value) => isSetting(name, value) };
    case "seed":
      return { value: isSeed, randomState: optional((value) => listOf(isNumber)(value) && (value as []).length < 5) };
    case "pause":
    case "run":
    case "hide":
    case "show":
    case "page":
    case "await":
      return {};
  }
}

/** The field that keeps `input` from being a recorded input, if one does. */
export function wrongField(input: unknown): string | undefined {
  const { type, ...fields } = Object(input) as Record<string, unknown>;
  const tests = testsFor(type as RecordedInput["type"], fields);
  if (!tests) return "type";
  // The input system tells kinds of record apart by the fields that they have.
  const stray = Object.keys(fields).find((name) => !Object.hasOwn(tests, name));
  return stray ?? Object.keys(tests).find((name) => !tests[name]!(fields[name]));
}

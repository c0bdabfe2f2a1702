/** Each key that types something on a US keyboard: its code, and its characters without and with Shift. */
const TYPING_KEYS: readonly (readonly [string, string])[] = [
  ...[..."abcdefghijklmnopqrstuvwxyz"].map(
    (letter) => [`Key${letter.toUpperCase()}`, letter + letter.toUpperCase()] as const,
  ),
  ...[...")!@#$%^&*("].map((shifted, digit) => [`Digit${digit}`, `${digit}${shifted}`] as const),
  ["Space", "  "],
  ["Backquote", "`~"],
  ["Minus", "-_"],
  ["Equal", "=+"],
  ["BracketLeft", "[{"],
  ["BracketRight", "]}"],
  ["Backslash", "\\|"],
  ["Semicolon", ";:"],
  ["Quote", "'\""],
  ["Comma", ",<"],
  ["Period", ".>"],
  ["Slash", "/?"],
];

const CONTROL_KEYS: Readonly<Record<string, string>> = { "\n": "Enter", "\t": "Tab", "\b": "Backspace" };

/** The `KeyboardEvent.key` that goes with a code. */
export function keyOf(code: string, shifted: boolean): string {
  const characters = TYPING_KEYS.find(([known]) => known === code)?.[1];
  return (
    characters?.[shifted ? 1 : 0] ??
    code.replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, "$1").replace(/^Numpad(\d|Enter)$/, "$1")
  );
}

/** The key that types a character, if there is one. */
export function strokeOf(character: string): { code: string; shifted: boolean } | undefined {
  const control = CONTROL_KEYS[character];
  if (control) return { code: control, shifted: false };
  const key = TYPING_KEYS.find(([, characters]) => characters.includes(character));
  return key && { code: key[0], shifted: !key[1].startsWith(character) };
}

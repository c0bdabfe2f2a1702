// Damages a file. A file is a string with one character for each byte.

/** Mulberry32: the same seed gives the same files, whatever becomes of the engine's own generator. */
export function createDice(seed: number) {
  const below = (limit: number): number => {
    let mixed = (seed = (seed + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  };
  const pick = <T>(list: readonly T[]): T => list[below(list.length)];
  /** Each kind is as likely as the next, so that a thousand cells do not crowd out one header. */
  const pickByKind = <T>(list: readonly T[], kindOf: (one: T) => string): T | undefined => {
    const kind = pick([...new Set(list.map(kindOf))]);
    return pick(list.filter((one) => kindOf(one) === kind));
  };
  return { below, pick, pickByKind };
}
type Dice = ReturnType<typeof createDice>;

const NUMBERS = `0 -0 1 -1 2 3 0.5 -0.5 1e-9 5e-324 255 256 4096 16384 65536 499999 2147483647 -2147483648 4294967295
  4294967296 1e12 -1e12 9007199254740993 1e300 -1e308 1e999`.split(/\s+/);
const WORDS = [
  "",
  " ",
  ".",
  "..",
  "/",
  "%",
  "NaN",
  "Infinity",
  "true",
  "__proto__",
  "constructor",
  "toString",
  "data:",
];
const DEEP = 20_000;
/** As text, since JSON.stringify can write neither 1e999 nor so deep a nest. */
const VALUES = [
  ...["null", "true", "false", "[]", "{}", "[null]", "[[]]", "[{}]", "[0,0]", '{"toString":0}', '[{"toString":0}]'],
  ...['{"length":1e9}', '{"__proto__":{"polluted":1}}', '{"constructor":{"prototype":{"polluted":1}}}'],
  "[".repeat(DEEP) + "]".repeat(DEEP),
  `${'{"a":'.repeat(DEEP)}0${"}".repeat(DEEP)}`,
];
const WORDS_OF_BYTES = [
  "\0\0\0\0",
  "\xff\xff\xff\xff",
  "\x7f\xff\xff\xff",
  "\xff\xff\xff\x7f",
  "\0\0\0\x01",
  "\x01\0\0\0",
];
/** A pattern that takes time by the square of its input shows on a run of this length. */
const LONG_RUN = 200_000;

const splice = (file: string, at: number, length: number, scrap = ""): string =>
  file.slice(0, at) + scrap + file.slice(at + length);

function damageBytes(file: string, { below, pick }: Dice): string {
  // Headers say the most.
  const at = below(below(2) ? file.length : Math.min(file.length, 256));
  const span = 1 + below(pick([2, 8, 64]));
  return pick([
    () => splice(file, at, 1, String.fromCharCode(below(256))),
    () => splice(file, at, 1, String.fromCharCode(file.charCodeAt(at) ^ (1 << below(8)))),
    () => splice(file, at, 1, pick(["\0", "\x01", "\x7f", "\x80", "\xff"])),
    () => splice(file, at & ~1, 4, pick(WORDS_OF_BYTES)),
    () => splice(file, at, span, file.substr(below(file.length), span)),
    () => splice(file, at, span),
    () => splice(file, at, 0, file.substr(at, span).repeat(pick([1, 2, Math.ceil(LONG_RUN / span)]))),
    () => file.slice(0, below(file.length)),
  ])();
}

/** For XML, and for formats of lines with `key=value` or `key: value`. */
function damageText(file: string, dice: Dice, names: readonly string[]): string {
  const { below, pick, pickByKind } = dice;
  const change = (pattern: RegExp, make: (found: string) => string): string => {
    const lineStart = (at: number): string => file.substr(file.lastIndexOf("\n", at) + 1, 12).replace(/\d/g, "");
    const matches = [...file.slice(0, LONG_RUN / 4).matchAll(pattern)].slice(0, 3000);
    const kindOf = ({ index }): string =>
      lineStart(index) + file.slice(Math.max(0, index - 6), index).replace(/\d/g, "");
    const match = pickByKind(matches, kindOf);
    return match ? splice(file, match.index, match[0].length, make(match[0])) : damageBytes(file, dice);
  };
  return pick([
    () => change(/-?\d+(\.\d+)?/g, () => pick(NUMBERS)),
    () => change(/-?\d+(\.\d+)?/g, () => pick(NUMBERS)),
    () => change(/(?<==")[^"]*/g, () => pick(pick([NUMBERS, WORDS, names]))),
    () => change(/[a-z][\w.]*/gi, () => pick(pick([WORDS, file.slice(0, 9999).match(/[a-z][\w.]*/gi)!]))),
    () => change(/ \w+="[^"]*"/g, () => ""),
    () => change(/^.+\n/gm, (line) => line.repeat(pick([0, 0, 2, Math.ceil(LONG_RUN / line.length)]))),
    () => change(/[^]/g, (letter) => letter.repeat(LONG_RUN)),
    () =>
      change(/<\w+\b[^<>]*\/>/g, (tag) => {
        const depth = 1 + below(pick([3, 300, 2000]));
        return `${tag.slice(0, -2)}>`.repeat(depth) + `</${/\w+/.exec(tag)}>`.repeat(depth);
      }),
  ])();
}

function damageJson(root: unknown, dice: Dice, names: readonly string[]): string {
  const { pick, pickByKind } = dice;
  const top = { root };
  const places = [{ owner: top as object, key: "root", kind: "" }];
  for (const { owner, key, kind } of places) {
    const value = owner[key];
    if (typeof value !== "object" || !value) continue;
    for (const own of Object.keys(value).slice(0, 50))
      places.push({ owner: value, key: own, kind: `${kind}.${Array.isArray(value) ? "" : own}` });
  }
  const textAt = ({ owner, key }): string => JSON.stringify(owner[key]);
  const place = pickByKind(places, ({ kind }) => kind)!;
  const { owner, key } = place;
  const [old, text] = [owner[key], textAt(place)];
  const alike = places.filter((other) => typeof other.owner[other.key] === typeof old);
  const scrap = pick([
    () => pick(VALUES),
    () => pick(NUMBERS),
    () => JSON.stringify(pick(pick([WORDS, NUMBERS, names]))),
    () => textAt(pick(alike)),
    () => undefined,
    ...Array(3).fill(() => {
      if (typeof old === "number") return pick(NUMBERS);
      if (typeof old === "string") return JSON.stringify(damageText(old, dice, names));
      if (Array.isArray(old)) return `[${Array(pick([2, Math.ceil(LONG_RUN / text.length)])).fill(text.slice(1, -1))}]`;
      if (typeof old !== "object" || !old) return `${!old}`;
      const stranger = pick(places);
      return `${text.slice(0, -1)},"${pick([stranger.key, stranger.key, "__proto__"])}":${textAt(stranger)}}`;
    }),
  ])();
  owner[key] = scrap && "\ue000";
  return (JSON.stringify(top.root) ?? "").replace('"\ue000"', () => scrap!);
}

function shallowJson(file: string): unknown {
  try {
    return /[[{]{50}|(\{"a":){50}/.test(file) ? undefined : JSON.parse(file);
  } catch {
    return undefined;
  }
}

/** `names` are those of the files beside it, and its own: a reference to one of them may close a ring. */
export function mutate(file: string, dice: Dice, names: readonly string[]): string {
  const isBinary = file.includes("\0");
  for (let left = dice.pick([1, 1, 2, 3]); left > 0 && file.length < 5 * LONG_RUN; left--) {
    const json = shallowJson(file);
    if (isBinary || dice.below(8) === 0) file = damageBytes(file, dice);
    else file = json ? damageJson(json, dice, names) : damageText(file, dice, names);
  }
  return file;
}

// What Aseprite adds to packed JSON: tags and slices.
import { corrupt } from "../../assets/files.js";
import { quote } from "../../core/errors.js";
import { animationOver, type Animation } from "../animation.js";
import type { Frame } from "../frame.js";
import type { SliceKey } from "../sheet.js";
import type { Values } from "./common.js";
import { insetsAround, readBox, readPoint } from "./jsonGeometry.js";

const DIRECTIONS = ["forward", "reverse", "pingpong", "pingpong_reverse"];

/** How Aseprite ends a frame's name, unless told otherwise. */
const NUMBERED = / (\d+)\.\w+$/;

interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction: string;
  readonly repeat: number | undefined;
}

function readTag(values: Values, given: unknown): Tag {
  const tag = values.record("a tag", given);
  const name = typeof tag.name === "string" ? tag.name : values.string("a tag's name", tag.name);
  const place = `of the tag ${quote(name)}`;
  const from = values.number(`"from" ${place}`, tag.from, 0);
  const to = values.number(`"to" ${place}`, tag.to, from);
  const direction = values.string(`the direction ${place}`, tag.direction ?? "forward").toLowerCase();
  if (!DIRECTIONS.includes(direction)) values.refuse(`the direction ${place}`, direction, DIRECTIONS.join(" or "));
  const repeat = Math.floor(values.number(`"repeat" ${place}`, tag.repeat ?? 0, 0)) || undefined;
  return { name, from, to, direction, repeat };
}

function countBelow(rising: readonly number[], limit: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Tags count the frames of the timeline, even if the export has left some out: empty ones, or those of other tags.
 * Only the frames' names then tell which are left.
 */
function framesOfTags(values: Values, tags: readonly Tag[], frames: readonly Frame[]): Frame[][] {
  const beyond = tags.filter(({ to }) => to >= frames.length);
  values.limit(tags.reduce((sum, { from, to }) => sum + Math.min(to - from + 1, frames.length), 0));
  if (beyond.length === 0) return tags.map(({ from, to }) => frames.slice(from, to + 1));

  const numbers = frames.map(({ name }) => Number(NUMBERED.exec(name)?.[1]));
  const isNumbered = numbers.every((number, i) => number > (numbers[i - 1] ?? -1));
  const hasGaps = numbers.at(-1)! >= frames.length;
  const wrong = beyond.find(({ from }) => !isNumbered || (!hasGaps && from < frames.length));
  if (!wrong) return tags.map(({ from, to }) => frames.slice(countBelow(numbers, from), countBelow(numbers, to + 1)));
  const problem = `"to" of the tag ${quote(wrong.name)} is ${wrong.to}, and the last frame is ${frames.length - 1}`;
  throw corrupt(values.url, problem, 'Export all frames, as "Array" and without "Ignore Empty".');
}

export function readTags(values: Values, given: unknown, frames: readonly Frame[]): [string, Animation][] {
  const tags = values.list("frameTags", given ?? []).map((tag) => readTag(values, tag));
  const animations = framesOfTags(values, tags, frames).flatMap((run, i): [string, Animation][] => {
    const { name, direction, repeat } = tags[i]!;
    const mode = direction.startsWith("pingpong") ? "toggle" : repeat === 1 ? "once" : "loop";
    if (direction.endsWith("reverse")) run.reverse();
    return run.length > 0 ? [[name, { ...animationOver(run), mode, repeat }]] : [];
  });
  // Of two tags with one name, Aseprite itself finds the first.
  const seen = new Set<string>();
  return animations.filter(([name]) => !seen.has(name) && seen.add(name));
}

/** Each key of a slice is also a frame: of the slice's name, with the place of the frame that it starts on as index. */
export function readSlices(
  values: Values,
  given: unknown,
  frames: readonly Frame[],
): { slices: Map<string, SliceKey[]>; sliceFrames: Frame[] } {
  const slices = new Map<string, SliceKey[]>();
  const sliceFrames: Frame[] = [];
  for (const slice of values.list("slices", given ?? [])) {
    const { name: givenName, keys: givenKeys } = values.record("a slice", slice);
    const name = typeof givenName === "string" ? givenName : values.string("a slice's name", givenName);
    const place = `of the slice ${quote(name)}`;
    const keys = values.list(`the keys ${place}`, givenKeys).map((key): SliceKey => {
      const { frame = 0, bounds, center, pivot } = values.record(`a key ${place}`, key);
      return {
        frame: values.number(`a frame ${place}`, frame, 0),
        bounds: readBox(values, `the bounds ${place}`, bounds),
        center: center ? readBox(values, `the center ${place}`, center) : undefined,
        pivot: pivot ? readPoint(values, `the pivot ${place}`, pivot) : undefined,
      };
    });
    if (!slices.has(name)) slices.set(name, keys);
    values.limit(sliceFrames.length + keys.length);
    for (const { frame, bounds, center, pivot } of keys) {
      const split = center && insetsAround(center, bounds);
      const anchor = pivot && { x: pivot.x / (bounds.width || 1), y: pivot.y / (bounds.height || 1) };
      // An export of some frames only still has the keys of the others.
      const part = frames[frame]?.part({ name, index: frame, ...bounds, split, pivot: anchor });
      if (part) sliceFrames.push(part);
    }
  }
  return { slices, sliceFrames };
}

// What Aseprite adds to packed JSON: tags and slices.
import { quote } from "../../core/errors.js";
import { animationOver, type Animation } from "../animation.js";
import type { Frame } from "../frame.js";
import type { SliceKey } from "../sheet.js";
import type { Values } from "./common.js";
import { insetsAround, readBox, readPoint } from "./jsonGeometry.js";

const DIRECTIONS = ["forward", "reverse", "pingpong", "pingpong_reverse"];

function readPlace(values: Values, place: string, given: unknown, least: number, frames: readonly Frame[]): number {
  const number = values.number(place, given);
  return number >= least && frames[number]
    ? number
    : values.refuse(place, given, `from ${least} to ${frames.length - 1}`);
}

export function readTags(values: Values, tags: unknown, frames: readonly Frame[]): [string, Animation][] {
  let count = 0;
  const animations = values.list("frameTags", tags ?? []).map((given): [string, Animation] => {
    const tag = values.record("a tag", given);
    const name = typeof tag.name === "string" ? tag.name : values.string("a tag's name", tag.name);
    const place = `of the tag ${quote(name)}`;
    const from = readPlace(values, `"from" ${place}`, tag.from, 0, frames);
    const to = readPlace(values, `"to" ${place}`, tag.to, from, frames);
    const direction = values.string(`the direction ${place}`, tag.direction ?? "forward").toLowerCase();
    if (!DIRECTIONS.includes(direction)) values.refuse(`the direction ${place}`, direction, DIRECTIONS.join(" or "));
    values.limit((count += to - from + 1));
    const run = frames.slice(from, to + 1);
    const repeat = Math.floor(values.number(`"repeat" ${place}`, tag.repeat ?? 0, 0)) || undefined;
    const mode = direction.startsWith("pingpong") ? "toggle" : repeat === 1 ? "once" : "loop";
    return [name, { ...animationOver(direction.endsWith("reverse") ? run.reverse() : run), mode, repeat }];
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

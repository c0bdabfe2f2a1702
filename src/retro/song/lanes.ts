// Shares a few channels among the parts of a song. A lane is what one voice will play.
import type { Part, PartNote } from "./parts.js";

export interface Lane {
  readonly name: string;
  readonly drums: boolean;
  /** By rising start. Those that overlap take turns, a tick each. */
  readonly notes: PartNote[];
}

/** In periods. A note that overlaps the next by less is only played legato, and needs no channel of its own. */
export const OVERLAP = 0.25;

function merged(parts: readonly Part[]): Part[] {
  return parts.slice(0, 1).map((first) => ({ ...first, notes: parts.flatMap(({ notes }) => notes) }));
}

function meanPitch({ notes }: Part): number {
  return notes.reduce((sum, { pitch }) => sum + pitch, 0) / notes.length;
}

/** Where there are more parts than channels, the first ones and the lowest keep their own, and the rest share one. */
function fitted(parts: readonly Part[], room: number): Part[] {
  if (parts.length <= room) return [...parts];
  const [bass] = parts.slice(1).sort((a, b) => meanPitch(a) - meanPitch(b));
  const others = parts.filter((part) => part !== bass);
  return [...others.slice(0, room - 2), bass!, ...merged(others.slice(room - 2))];
}

/** Each note takes the first lane that is free, the highest of a chord first, or else joins the last. */
function spread({ name, drums, notes }: Part, count: number): Lane[] {
  const lanes: { notes: PartNote[]; freeAt: number }[] = [];
  for (const note of notes.toSorted((a, b) => a.start - b.start || b.pitch - a.pitch)) {
    let lane = lanes.find(({ freeAt }) => freeAt - OVERLAP < note.start && freeAt < note.end);
    if (!lane && lanes.length < count) lanes.push({ notes: [], freeAt: 0 });
    lane ??= lanes.at(-1)!;
    lane.notes.push(note);
    lane.freeAt = Math.max(lane.freeAt, note.end);
  }
  return lanes.map((lane, index) => ({ name: index ? `${name} (${index + 1})` : name, drums, notes: lane.notes }));
}

/** Every part gets a lane, and all drums one. What is left goes, a lane at a time, to the parts that have chords. */
export function lanesOf(all: readonly Part[], channels: number): Lane[] {
  const sounding = all.filter(({ notes }) => notes.length > 0);
  const drums = merged(sounding.filter((part) => part.drums));
  const parts = fitted(
    sounding.filter((part) => !part.drums),
    channels - drums.length,
  );
  const wanted = parts.map((part) => spread(part, channels).length);
  const granted = parts.map(() => 1);
  let spare = channels - drums.length - parts.length;
  for (let round = 1; round < channels; round++) {
    wanted.forEach((count, index) => void (count > round && spare-- > 0 && granted[index]!++));
  }
  return [
    ...parts.flatMap((part, index) => spread(part, granted[index]!)),
    ...drums.flatMap((part) => spread(part, 1)),
  ];
}

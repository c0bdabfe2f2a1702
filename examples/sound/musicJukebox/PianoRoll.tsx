import { createMemo, For, type JSX } from "solid-js";
import { Clip, Group, Rect } from "solid-playfield";
import type { MidiNote, MidiSong } from "solid-playfield/audio";
import { NIGHT, RAINBOW } from "../../topics/palette.js";

const [WIDTH, HEIGHT, KEY_HEIGHT] = [760, 320, 58];
const UNITS_PER_SECOND = 90;
const MOST_SHOWN = 1500;
/** Where each pitch of an octave is, in white keys. */
const PLACES = [0, 0.5, 1, 1.5, 2, 3, 3.5, 4, 4.5, 5, 5.5, 6];
const COLORS = [...RAINBOW, "#fb923c", "#2dd4bf", "#f472b6"];

const placeOf = (pitch: number): number => 7 * Math.floor(pitch / 12) + PLACES[pitch % 12]!;
const isBlack = (pitch: number): boolean => placeOf(pitch) % 1 > 0;

/** The tracks that have notes, each with its index in the file and a colour. */
export function partsOf(song: MidiSong): { track: number; name: string; color: string }[] {
  return song.tracks
    .flatMap(({ name, notes }, track) => (notes.length > 0 ? [{ track, name: name || `Track ${track}` }] : []))
    .map((part, index) => ({ ...part, color: COLORS[index % COLORS.length]! }));
}

type RollNote = MidiNote & { readonly track: number; readonly color: string };

/** Notes fall onto a keyboard, whose top left corner is at 0, 0. */
export function PianoRoll(props: { song: MidiSong; position: number; muted: readonly number[] }): JSX.Element {
  const { song } = props;
  const notes = partsOf(song).flatMap(({ track, color }) =>
    song.tracks[track]!.notes.map((note): RollNote => ({ ...note, track, color })),
  );
  // Whole octaves, from C to C.
  const lowest = 12 * Math.floor(notes.reduce((low, { pitch }) => Math.min(low, pitch), 48) / 12);
  const highest = 12 * Math.ceil(notes.reduce((high, { pitch }) => Math.max(high, pitch), 72) / 12);
  const pitches = Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index);
  const keyWidth = WIDTH / (placeOf(highest) - placeOf(lowest) + 1);
  const xOf = (pitch: number): number => (placeOf(pitch) - placeOf(lowest) + 0.5) * keyWidth;

  // Only the notes near the view are items, and they are picked once a second.
  const second = createMemo(() => Math.floor(props.position));
  const shown = createMemo(() => {
    const [from, to] = [second(), second() + 1 + HEIGHT / UNITS_PER_SECOND];
    return notes.filter(({ start, duration }) => start < to && start + duration >= from).slice(0, MOST_SHOWN);
  });
  const lit = createMemo(() => {
    const isDown = ({ start, duration, track, drums }: RollNote): boolean =>
      !drums &&
      start <= props.position &&
      props.position < start + Math.max(duration, 0.08) &&
      !props.muted.includes(track);
    return new Map(
      shown()
        .filter(isDown)
        .map(({ pitch, color }) => [pitch, color]),
    );
  });

  const Bar = (note: RollNote): JSX.Element => {
    const height = note.drums ? 4 : Math.max(4, note.duration * UNITS_PER_SECOND - 2);
    return (
      <Rect
        tags={["note"]}
        x={xOf(note.pitch)}
        y={-note.start * UNITS_PER_SECOND - height / 2}
        width={keyWidth * (note.duration > 1.5 ? 0.9 : 0.62)}
        height={height}
        radius={4}
        zIndex={-note.duration}
        fill={note.color}
        opacity={props.muted.includes(note.track) ? 0.08 : 0.3 + (0.7 * note.velocity) / 127}
      />
    );
  };

  return (
    <>
      <Rect x={WIDTH / 2} y={-HEIGHT / 2} width={WIDTH} height={HEIGHT} fill="#0b0d1d" />
      <For each={pitches.filter((pitch) => pitch % 12 === 0).slice(1)}>
        {(pitch) => <Rect x={xOf(pitch) - keyWidth / 2} y={-HEIGHT / 2} width={1} height={HEIGHT} fill="#1d2142" />}
      </For>
      <Group>
        <Clip box={{ x: 0, y: -HEIGHT, width: WIDTH, height: HEIGHT }} />
        <Group y={props.position * UNITS_PER_SECOND}>
          <For each={shown()}>{Bar}</For>
        </Group>
      </Group>
      <For each={pitches.toSorted((a, b) => Number(isBlack(a)) - Number(isBlack(b)))}>
        {(pitch) => {
          const [width, height] = isBlack(pitch) ? [0.6 * keyWidth, 0.6 * KEY_HEIGHT] : [keyWidth - 1.5, KEY_HEIGHT];
          const fill = (): string => lit().get(pitch) ?? (isBlack(pitch) ? NIGHT : "#dfe3f5");
          return (
            <Rect
              name={`key ${pitch}`}
              x={xOf(pitch)}
              y={height / 2}
              width={width}
              height={height}
              radius={2}
              fill={fill()}
            />
          );
        }}
      </For>
      <Rect x={WIDTH / 2} width={WIDTH} height={3} fill="#f43f5e" />
    </>
  );
}

import { For, type JSX } from "solid-js";
import { Chord, EIGHTH, Note, QUARTER, Rest, SIXTEENTH, Song, Track, WHOLE } from "solid-playfield/audio";

export const PARTS = ["Flute", "Harp", "Strings", "Bass", "Drums"] as const;

/** Each bar's bass note, chord and melody. A melody's word is a pitch, or - for a rest, and its length in eighths. */
const BARS = [
  ["D2", "D3 A3 F4", "A4:2 D5:1 E5:1 F5:3 E5:1"],
  ["Bb1", "D3 Bb3 F4", "D5:3 C5:1 D5:2 F5:2"],
  ["F2", "F3 C4 A4", "A5:3 G5:1 F5:1 G5:1 A5:2"],
  ["C2", "E3 C4 G4", "G5:4 E5:2 -:2"],
  ["D2", "D3 A3 F4", "A4:2 D5:1 E5:1 F5:3 A5:1"],
  ["G2", "D3 Bb3 G4", "Bb5:3 A5:1 G5:2 D5:2"],
  ["Bb1", "D3 Bb3 F4", "F5:1 G5:1 F5:1 E5:1 D5:2 F5:2"],
  ["A1", "E3 C#4 A4", "E5:6 -:2"],
  ["Bb1", "F3 D4 Bb4", "F5:1 Bb5:1 C6:1 D6:3 C6:1 Bb5:1"],
  ["C2", "E3 C4 G4", "C6:3 G5:1 E5:2 G5:2"],
  ["A1", "E3 C4 A4", "A5:1 C6:1 E6:3 D6:1 C6:2"],
  ["D2", "F3 D4 A4", "D6:3 A5:1 F5:2 -:1 A5:1"],
  ["G2", "D3 Bb3 G4", "Bb5:2 A5:1 G5:1 D5:2 G5:2"],
  ["F2", "D3 A3 F4", "A5:2 G5:1 F5:1 D5:2 F5:2"],
  ["A1", "E3 C#4 G4", "E5:2 A5:1 G5:1 F5:1 E5:1 C#5:2"],
  ["D2", "D3 A3 F4", "D5:6 -:2"],
] as const;

const RIPPLE = [0, 1, 2, 1, 2, 1, 0, 1];
const GROOVE = ["kick hihat", "hihat", "snare hihat", "hihat", "kick hihat", "kick hihat", "snare hihat"];

function Phrase(props: { words: string }): JSX.Element {
  return (
    <For each={props.words.split(" ").map((word) => word.split(":"))}>
      {([pitch, eighths]) => {
        const length = Number(eighths) * EIGHTH;
        return pitch === "-" ? <Rest length={length} /> : <Note pitch={pitch} length={length} volume={0.8} />;
      }}
    </For>
  );
}

function DrumBar(props: { fill: boolean }): JSX.Element {
  return [
    <For each={GROOVE}>
      {(drums) => <Chord pitches={drums} length={EIGHTH} volume={drums === "hihat" ? 0.45 : 0.7} />}
    </For>,
    <For each={props.fill ? ["high tom", "low tom"] : ["hihat", "hihat"]}>
      {(drum) => <Note pitch={drum} length={SIXTEENTH} volume={props.fill ? 0.7 : 0.4} />}
    </For>,
  ];
}

/** Sixteen bars in D minor, which go round. */
export function LanternRoad(props: { tempo?: number; muted?: readonly string[] }): JSX.Element {
  const part = (name: (typeof PARTS)[number]): { name: string; muted: boolean } => ({
    name,
    get muted() {
      return !!props.muted?.includes(name);
    },
  });
  return (
    <Song name="Lantern Road" tempo={props.tempo ?? 108}>
      <Track {...part("Flute")} instrument="Flute">
        <For each={BARS}>{([, , melody]) => <Phrase words={melody} />}</For>
      </Track>
      <Track {...part("Harp")} instrument="Orchestral Harp" pan={-0.4}>
        <For each={BARS.flatMap(([, chord]) => RIPPLE.map((step) => chord.split(" ")[step]))}>
          {(pitch) => <Note pitch={pitch} length={EIGHTH} volume={0.62} />}
        </For>
      </Track>
      <Track {...part("Strings")} instrument="String Ensemble 1" pan={0.4} volume={0.7}>
        <For each={BARS}>{([, chord]) => <Chord pitches={chord} length={WHOLE} volume={0.5} />}</For>
      </Track>
      <Track {...part("Bass")} instrument="Electric Bass (finger)">
        <For each={BARS}>
          {([root]) => [
            <Note pitch={root} length="dotted quarter" volume={0.8} />,
            <Note pitch={root} length={EIGHTH} volume={0.6} />,
            <Note pitch={root} length={QUARTER} volume={0.75} leadInBend={-200} />,
            <Rest length={EIGHTH} />,
            <Note pitch={root} length={EIGHTH} volume={0.6} />,
          ]}
        </For>
      </Track>
      <Track {...part("Drums")} drums>
        <For each={BARS}>{(_, bar) => <DrumBar fill={bar() % 4 === 3} />}</For>
      </Track>
    </Song>
  );
}

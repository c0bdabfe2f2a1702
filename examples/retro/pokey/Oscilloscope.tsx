import { createSignal, For, type JSX } from "solid-js";
import { Group, Line, Rect, Text, useUpdate, type Vector } from "solid-playfield";
import { Pokey, useChips } from "solid-playfield/retro";

const WIDTH = 760;
const HEIGHT = 168;
const SAMPLE_RATE = 19_000;
/** 20 ms, in ten divisions. */
const SHOWN = 380;
/** The sample that reaches the edge of the screen. */
const RANGE = 0.2;
const PHOSPHOR = "#5eead4";

/** Starts at the steepest rise, so that a steady tone stands still. */
function traceOf(samples: Float32Array): Vector[] {
  const rise = (at: number): number => samples[at + 3]! - samples[at]!;
  let start = 0;
  for (let at = 1; at < samples.length - SHOWN; at++) if (rise(at) > 1.15 * rise(start)) start = at;
  return Array.from(samples.subarray(start, start + SHOWN), (sample, at) => ({
    x: ((at + 0.5) / SHOWN - 0.5) * (WIDTH - 8),
    y: (Math.max(-1, Math.min(1, -sample / RANGE)) * (HEIGHT - 8)) / 2,
  }));
}

/** Draws what the machine's chip plays, from a second chip that is given the same registers. */
export function Oscilloscope(props: Vector): JSX.Element {
  const chips = useChips();
  const twin = new Pokey({ system: chips.system(), sampleRate: SAMPLE_RATE });
  const [trace, setTrace] = createSignal(traceOf(new Float32Array(SHOWN)));
  useUpdate(() => {
    for (let register = 0; register <= 8; register++) twin.write(register, chips.read(register));
    setTrace(traceOf(twin.render(2 * SHOWN)));
  });
  return (
    <Group x={props.x} y={props.y}>
      <Rect width={WIDTH} height={HEIGHT} radius={10} fill="#04161a" stroke="#134e4a" strokeWidth={2} />
      <For each={[-4, -3, -2, -1, 0, 1, 2, 3, 4]}>
        {(line) => <Rect x={(line * WIDTH) / 10} width={1} height={HEIGHT - 4} fill="#0f3436" />}
      </For>
      <For each={[-1, 0, 1]}>
        {(line) => <Rect y={(line * HEIGHT) / 4} width={WIDTH - 4} height={1} fill="#0f3436" />}
      </For>
      <Line points={trace()} stroke="#0d4f4c" strokeWidth={6} />
      <Line name="trace" points={trace()} stroke={PHOSPHOR} strokeWidth={1.5} />
      <Text x={WIDTH / 2 - 46} y={HEIGHT / 2 - 12} text="2 ms / div" font="monospace" fontSize={11} fill="#2dd4bf" />
    </Group>
  );
}

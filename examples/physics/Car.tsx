import { For, type JSX } from "solid-js";
import {
  Camera,
  Circle,
  Collider,
  Line,
  math,
  Polygon,
  Rect,
  Text,
  useInput,
  useUpdate,
  type Item,
  type Vector,
} from "solid-playfield";
import { Body, HingeJoint, Physics2D, WheelJoint, type Joint } from "solid-playfield/physics2d";
import { AMBER, INK, LIME, NIGHT, QUIET, ROSE, SKY, SLATE } from "../topics/palette.js";

const [GAP_START, PLANKS, PLANK] = [1600, 12, 30];
const GAP_END = GAP_START + PLANKS * PLANK;
const END = 4400;

/** Hills that die away towards both ends of a stretch. */
function road(from: number, to: number): Vector[] {
  return Array.from({ length: (to - from) / 40 + 1 }, (_, i) => {
    const x = from + 40 * i;
    const height = math.clamp(Math.min(x - from - 240, to - x - 120) / 400, 0, 1);
    return { x, y: 0 - height * (46 + 36 * math.sin(x / 130) + 16 * math.sin(x / 61)) };
  });
}

function Land(props: { from: number; to: number }): JSX.Element {
  const top = road(props.from, props.to);
  return (
    <Polygon points={[...top, { x: props.to, y: 600 }, { x: props.from, y: 600 }]} fill={SLATE}>
      <Body type="static" friction={1} />
      <Line points={top} y={2} stroke={LIME} strokeWidth={5} />
    </Polygon>
  );
}

function Bridge(): JSX.Element {
  const planks = Array.from({ length: PLANKS }, (_, i) => GAP_START + PLANK * i);
  return (
    <>
      <For each={planks}>
        {(x) => (
          <Rect
            name={`plank ${x}`}
            x={x + PLANK / 2}
            y={5}
            width={PLANK}
            height={10}
            radius={3}
            fill={AMBER}
            stroke={NIGHT}
          >
            <Body friction={1} mass={0.6} angularDamping={2} />
          </Rect>
        )}
      </For>
      <HingeJoint b={`plank ${GAP_START}`} anchor={{ x: GAP_START, y: 5 }} />
      <For each={planks.slice(1)}>
        {(x) => <HingeJoint a={`plank ${x - PLANK}`} b={`plank ${x}`} anchor={{ x, y: 5 }} />}
      </For>
      <HingeJoint b={`plank ${GAP_END - PLANK}`} anchor={{ x: GAP_END, y: 5 }} />
    </>
  );
}

const SHELL = [
  [-56, 10],
  [-56, -8],
  [-38, -12],
  [-26, -32],
  [12, -32],
  [28, -13],
  [56, -6],
  [56, 10],
].map(([x, y]) => ({ x: x!, y: y! }));
const WINDOW = [
  [-29, -13],
  [-22, -27],
  [9, -27],
  [20, -13],
].map(([x, y]) => ({ x: x!, y: y! }));

function Buggy(props: { suspension: number }): JSX.Element {
  const input = useInput();
  const axles: Joint[] = [];
  let body!: Body;
  useUpdate(() => {
    const way = input.axis("ArrowLeft", "ArrowRight");
    for (const axle of axles) axle.motor = { speed: 1500 * way, maxForce: way === 0 ? 1200 : 12_000 };
    body.applyTorque(90_000 * input.axis("ArrowUp", "ArrowDown"));
  });
  return (
    <>
      <Polygon name="car" x={160} y={-44} points={SHELL} fill={ROSE}>
        <Body ref={body} mass={2.5} friction={0.3} angularDamping={1.5} />
        <Collider layer="car" mask="default" />
        <Polygon points={WINDOW} fill={SKY} />
      </Polygon>
      <For each={[124, 196]}>
        {(x) => {
          let wheel!: Item;
          return [
            <Circle ref={wheel} x={x} y={-18} radius={18} fill="#0b0d1c" stroke={QUIET} strokeWidth={3}>
              <Body mass={0.6} friction={1.6} />
              <Rect width={22} height={4} radius={2} fill={INK} />
              <Rect width={4} height={22} radius={2} fill={INK} />
            </Circle>,
            <WheelJoint
              ref={(axle) => axles.push(axle)}
              a="car"
              b={wheel}
              frequency={props.suspension}
              limits={{ min: -14, max: 8 }}
            />,
          ];
        }}
      </For>
    </>
  );
}

export function Car(props: { suspension: number }): JSX.Element {
  const crates = [0, 1, 2].flatMap((row) =>
    Array.from({ length: 3 - row }, (_, i) => ({ x: GAP_END + 130 + 27 * (i + row / 2), y: -13 - 26 * row })),
  );
  return (
    <Camera follow="car" smoothing={0.15} zoom={1.1} bounds={{ x: 0, y: -900, width: END, height: 1100 }}>
      <Text x={330} y={-190} text={"← → drive      ↑ ↓ lean"} fill={QUIET} />
      <Physics2D>
        <Land from={0} to={GAP_START} />
        <Land from={GAP_END} to={END} />
        <For each={[-10, END + 10]}>
          {(x) => (
            <Rect x={x} width={20} height={3000}>
              <Body type="static" />
            </Rect>
          )}
        </For>
        <Bridge />
        <For each={crates}>
          {(place) => (
            <Rect {...place} width={26} height={26} radius={3} fill={AMBER} stroke={NIGHT} strokeWidth={2}>
              <Body friction={0.5} mass={0.08} />
            </Rect>
          )}
        </For>
        <Buggy suspension={props.suspension} />
      </Physics2D>
    </Camera>
  );
}

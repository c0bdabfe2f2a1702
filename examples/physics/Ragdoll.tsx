import { For, type JSX } from "solid-js";
import { Circle, Rect } from "solid-playfield";
import { Body, HingeJoint } from "solid-playfield/physics2d";
import { NIGHT } from "../topics/palette.js";

const SKIN = "#fcd9b6";

/** Each part's box, and where it hangs from which other, how far each way. */
const PARTS = [
  { name: "hips", box: [0, 34, 34, 26], on: "chest", at: [0, 22], limits: [-25, 25] },
  { name: "head", box: [0, -38, 30, 32], on: "chest", at: [0, -22], limits: [-35, 35] },
  ...[-1, 1].flatMap((side) => {
    const mirrored = (min: number, max: number): number[] => (side > 0 ? [min, max] : [-max, -min]);
    return [
      {
        name: `arm${side}`,
        box: [34 * side, -14, 36, 13],
        on: "chest",
        at: [18 * side, -14],
        limits: mirrored(-80, 85),
      },
      {
        name: `hand${side}`,
        box: [64 * side, -14, 36, 11],
        on: `arm${side}`,
        at: [49 * side, -14],
        limits: mirrored(-130, 5),
      },
      {
        name: `thigh${side}`,
        box: [10 * side, 62, 15, 42],
        on: "hips",
        at: [10 * side, 44],
        limits: mirrored(-90, 20),
      },
      {
        name: `shin${side}`,
        box: [10 * side, 98, 13, 42],
        on: `thigh${side}`,
        at: [10 * side, 80],
        limits: mirrored(-5, 120),
      },
    ];
  }),
];

export function Ragdoll(props: { name: string; x: number; y: number; shirt: string; spin: number }): JSX.Element {
  const fillOf = (part: string): string =>
    /head|hand/.test(part) ? SKIN : part.startsWith("arm") ? props.shirt : "#6366f1";
  return (
    <>
      <Rect name={`${props.name} chest`} x={props.x} y={props.y} width={38} height={48} radius={10} fill={props.shirt}>
        <Body friction={0.6} angularVelocity={props.spin} />
      </Rect>
      <For each={PARTS}>
        {({ name, box: [x, y, width, height], on, at, limits: [min, max] }) => (
          <>
            <Rect
              name={`${props.name} ${name}`}
              x={props.x + x!}
              y={props.y + y!}
              width={width}
              height={height}
              radius={name === "head" ? 13 : 6}
              fill={fillOf(name)}
            >
              <Body friction={0.6} />
              {name === "head" && [-6, 6].map((eye) => <Circle x={eye} y={-1} radius={2.2} fill={NIGHT} />)}
            </Rect>
            <HingeJoint
              a={`${props.name} ${on}`}
              b={`${props.name} ${name}`}
              anchor={{ x: props.x + at[0]!, y: props.y + at[1]! }}
              limits={{ min, max }}
              motor={{ speed: 0, maxForce: 250 }}
            />
          </>
        )}
      </For>
    </>
  );
}

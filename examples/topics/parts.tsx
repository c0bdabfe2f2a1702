import type { JSX } from "solid-js";
import { Group, Text, type Vector } from "solid-playfield";
import { QUIET } from "./palette.js";

export const DART: readonly Vector[] = [
  { x: 22, y: 0 },
  { x: -14, y: 14 },
  { x: -7, y: 0 },
  { x: -14, y: -14 },
];

/** One of six labelled cells, in two rows. */
export function Exhibit(props: { cell: number; label: string; children: JSX.Element }): JSX.Element {
  return (
    <Group x={150 + 250 * (props.cell % 3)} y={150 + 270 * Math.floor(props.cell / 3)}>
      {props.children}
      <Text y={115} text={props.label} fontSize={16} fill={QUIET} />
    </Group>
  );
}

import type { JSX } from "solid-js";
import { Light } from "solid-playfield/3d";

export const SKY_COLOR = "#bfdcf5";

export function Daylight(): JSX.Element {
  return (
    <>
      <Light type="hemisphere" intensity={0.55} color="#dcecff" groundColor="#8a8478" />
      <Light x={-7} y={9} z={4} intensity={0.7} color="#fff3dc" shadows />
    </>
  );
}

import { Scene3D } from "solid-playfield/3d";
import { start } from "../support/start.js";

/** A game of 800 x 600 whose scene is named "scene". */
export function startInSpace(Items, options = {}) {
  return start(() => <Scene3D name="scene" children={<Items />} />, options);
}

export const placeOf = ({ x, y, z }) => ({ x, y, z });

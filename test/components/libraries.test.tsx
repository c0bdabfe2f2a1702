import * as cannon from "cannon-es";
import Matter from "matter-js";
import MatterBody from "matter-js/src/body/Body.js";
import Collision from "matter-js/src/collision/Collision.js";
import Vertices from "matter-js/src/geometry/Vertices.js";
import { expect, it } from "vitest";
import { start } from "../support/start.js";

const PARTS = [...Object.values(cannon), ...Object.values(Matter), MatterBody, Collision, Vertices];

/** Every function of the libraries' modules and classes. */
const functions = () =>
  PARTS.flatMap((part) => [Object(part), part?.prototype ?? {}])
    .flatMap((holder) => Object.values(Object.getOwnPropertyDescriptors(holder)))
    .map(({ value }) => value)
    .filter((value) => typeof value === "function");

it("replaces no function of matter-js or cannon-es, which the page may use too", async () => {
  const before = functions();
  const { DIMENSIONS } = await import("../support/dimensions.js");
  for (const { World, Block, Body } of DIMENSIONS) {
    const play = await start(() => (
      <World
        children={[0, 0.9].map((y) => (
          <Block y={y} children={<Body />} />
        ))}
      />
    ));
    play.step(3);
  }
  expect(functions()).toEqual(before);
});

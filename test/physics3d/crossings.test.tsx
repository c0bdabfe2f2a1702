import { Collider } from "solid-playfield";
import { Group3D, Scene3D } from "solid-playfield/3d";
import { Physics3D } from "solid-playfield/physics3d";
import { expect, it } from "vitest";
import { start } from "../support/start.js";
import { Ball, WEIGHTLESS } from "./support.js";

const SQUARE_ON = { x: 3, width: 0.1, height: 4, depth: 4 };
const ASLANT = { x: 7, width: 0.1, height: 2, depth: 2, rotation: { z: 45 } };

it.each([[[SQUARE_ON, ASLANT]], [[ASLANT, SQUARE_ON]]])(
  "gives the normal of the first shape that a fast body passes right through",
  async (shapes) => {
    const normals = [];
    const play = await start(() => (
      <Scene3D>
        <Physics3D {...WEIGHTLESS}>
          <Ball body={{ velocity: { x: 600, y: 0, z: 0 } }} onCollisionBegin={({ normal }) => normals.push(normal)} />
          <Group3D>
            <Collider shape={shapes} />
          </Group3D>
        </Physics3D>
      </Scene3D>
    ));
    play.step(2);
    expect(normals).toEqual([{ x: expect.closeTo(1), y: expect.closeTo(0), z: expect.closeTo(0) }]);
  },
);

import { Collider } from "solid-playfield";
import { Scene3D, Sphere } from "solid-playfield/3d";
import { expect, it } from "vitest";
import { start } from "../support/start.js";

const COUNT = 300;

it.each([
  ["that are spread out", 7],
  ["in a heap that is too dense for a grid", 1.5],
])("finds just the contacts among moving balls %s", async (_, side) => {
  const balls = [];
  const touching = new Set<string>();
  const play = await start(() => (
    <Scene3D>
      {Array.from({ length: COUNT }, (_, index) => (
        <Sphere
          ref={(ball) => (balls[index] = ball)}
          name={`${index}`}
          radius={0.5}
          x={(index * 0.377) % side}
          y={(index * 0.913) % side}
          z={(index * 1.531) % side}
          onUpdate={(ball) => (ball.x = (ball.x + 0.013 * (1 + (index % 7))) % side)}
          onCollisionBegin={({ other }) => touching.add(`${index} ${other.name}`)}
          onCollisionEnd={({ other }) => touching.delete(`${index} ${other.name}`)}
        >
          <Collider />
        </Sphere>
      ))}
    </Scene3D>
  ));
  play.step(2);
  const meet = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) <= 1;
  const expected = balls.flatMap((a) => balls.filter((b) => meet(a, b)).map((b) => `${a.name} ${b.name}`));
  expect(expected.length).toBeGreaterThan(20);
  expect([...touching].sort()).toEqual(expected.sort());
});

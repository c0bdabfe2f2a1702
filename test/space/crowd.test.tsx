import { Collider, useCollisions } from "solid-playfield";
import { Group3D, Scene3D, Sphere } from "solid-playfield/3d";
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
  play.step(40);
  const meet = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) <= 1;
  const expected = balls.flatMap((a) => balls.filter((b) => meet(a, b)).map((b) => `${a.name} ${b.name}`));
  expect(expected.length).toBeGreaterThan(20);
  expect([...touching].sort()).toEqual(expected.sort());
});

it("answers queries about a crowd that has moved far since the last one", async () => {
  const balls = [];
  let collisions;
  const Crowd = () => {
    collisions = useCollisions();
    return Array.from({ length: COUNT }, (_, index) => (
      <Sphere
        ref={(ball) => (balls[index] = ball)}
        radius={index % 3 ? 0.5 : 0.75}
        x={3 * (index % 20)}
        y={3 * Math.floor(index / 20)}
        onUpdate={(ball) => (ball.z += 0.1 + index / 1000)}
      >
        <Collider />
      </Sphere>
    ));
  };
  const play = await start(() => (
    <Scene3D>
      <Crowd />
    </Scene3D>
  ));
  for (const ball of [balls[7], balls[150], balls[299]]) {
    play.step(30);
    const hit = collisions.castRay({ x: ball.x, y: ball.y, z: -10 }, { x: 0, y: 0, z: 100 });
    expect(hit.item).toBe(ball);
    expect(hit.distance).toBeCloseTo(ball.z + 10 - ball.radius);
    play.step(30);
    expect(collisions.near({ x: ball.x, y: ball.y, z: ball.z }, 0.1)).toEqual([ball]);
  }
});

it("gives one normal for a tie between two shapes, in whatever order they are found", async () => {
  const normalWith = async (sides) => {
    let found;
    const play = await start(() => (
      <Scene3D>
        <Sphere radius={1} onCollisionBegin={({ normal }) => (found = normal)}>
          <Collider />
        </Sphere>
        <Group3D>
          <Collider shape={sides.map((x) => ({ x, radius: 1 }))} />
        </Group3D>
      </Scene3D>
    ));
    play.step();
    return found;
  };
  const normal = await normalWith([-1.5, 1.5]);
  expect(Math.abs(normal.x)).toBe(1);
  expect(await normalWith([1.5, -1.5])).toEqual(normal);
});

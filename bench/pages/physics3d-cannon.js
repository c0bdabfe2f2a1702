import { Body, Box, SAPBroadphase, Sphere, Vec3, World } from "cannon-es";
import { createScene, GRAVITY, run, SIZE } from "./physics3dScene.js";

window.prepare = async (workload) => () => {
  const scene = createScene(workload);
  // Its default friction is the scene's.
  const world = new World({ gravity: GRAVITY });
  if (workload.framework !== "cannon") {
    world.broadphase = new SAPBroadphase(world);
    world.broadphase.useBoundingBoxes = true;
  }
  const add = (position, mass, shape) => {
    const body = new Body({ position, mass, shape });
    world.addBody(body);
    return body;
  };
  for (const wall of scene.walls) add(wall, 0, new Box(new Vec3(wall.width / 2, wall.height / 2, wall.depth / 2)));
  const half = SIZE / 2;
  const bodies = scene.bodies.map((at) =>
    add(at, 1, at.isBall ? new Sphere(half) : new Box(new Vec3(half, half, half))),
  );
  run(
    workload,
    () => world.step(1 / 60),
    () => bodies.map(({ position }) => position),
  );
};

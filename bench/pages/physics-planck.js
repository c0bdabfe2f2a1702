import { Box, Circle, World } from "planck";
import { createScene, GRAVITY, run, staticBoxes, UNITS_PER_METER as UNITS } from "./physicsScene.js";

window.prepare = async (workload) => () => {
  const scene = createScene(workload);
  const { friction, restitution } = scene;
  const world = new World({ gravity: { x: 0, y: GRAVITY }, allowSleep: false });
  const ground = world.createBody();
  for (const { x, y, width, height } of staticBoxes(scene)) {
    ground.createFixture(new Box(width / 2 / UNITS, height / 2 / UNITS, { x: x / UNITS, y: y / UNITS }), { friction });
  }
  const bodies = scene.bodies.map(({ x, y, vx, size, isBall }) => {
    const half = size / 2 / UNITS;
    const body = world.createDynamicBody({
      position: { x: x / UNITS, y: y / UNITS },
      linearVelocity: { x: vx / UNITS, y: 0 },
    });
    body.createFixture(isBall ? new Circle(half) : new Box(half, half), { density: 1, friction, restitution });
    return body;
  });
  const poses = () =>
    bodies.map((body) => [UNITS * body.getPosition().x, UNITS * body.getPosition().y, body.getAngle()]);
  run(workload, scene, () => world.step(1 / 60), poses);
};

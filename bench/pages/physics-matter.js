import Matter from "matter-js";
import { createScene, GRAVITY, run, staticBoxes, SUBSTEPS, UNITS_PER_METER } from "./physicsScene.js";

const { Bodies, Body, Composite, Engine } = Matter;

window.prepare = async (workload) => () => {
  const scene = createScene(workload);
  const substeps = workload.framework === "matter" ? SUBSTEPS : 1;
  const engine = Engine.create({ gravity: { y: 1, scale: (GRAVITY * UNITS_PER_METER) / 1e6 } });
  const options = { friction: scene.friction, restitution: scene.restitution, frictionAir: 0 };
  const bodies = scene.bodies.map(({ x, y, vx, size, isBall }) => {
    const body = isBall ? Bodies.circle(x, y, size / 2, options) : Bodies.rectangle(x, y, size, size, options);
    Body.setVelocity(body, { x: vx / 60, y: 0 });
    return body;
  });
  const walls = staticBoxes(scene).map(({ x, y, width, height }) =>
    Bodies.rectangle(x, y, width, height, { isStatic: true }),
  );
  Composite.add(engine.world, [...walls, ...bodies]);
  const step = () => {
    for (let i = 0; i < substeps; i++) Engine.update(engine, 1000 / 60 / substeps);
  };
  run(workload, scene, step, () => bodies.map(({ position, angle }) => [position.x, position.y, angle]));
};

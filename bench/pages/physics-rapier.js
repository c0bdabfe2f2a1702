import RAPIER from "@dimforge/rapier2d-compat";
import { createScene, GRAVITY, run, staticBoxes, UNITS_PER_METER as UNITS } from "./physicsScene.js";

function mount(workload) {
  const { ColliderDesc, RigidBodyDesc, World } = RAPIER;
  const scene = createScene(workload);
  const world = new World({ x: 0, y: GRAVITY });
  const surfaced = (shape) => shape.setFriction(scene.friction).setRestitution(scene.restitution);
  for (const { x, y, width, height } of staticBoxes(scene)) {
    world.createCollider(
      surfaced(ColliderDesc.cuboid(width / 2 / UNITS, height / 2 / UNITS)).setTranslation(x / UNITS, y / UNITS),
    );
  }
  const bodies = scene.bodies.map(({ x, y, vx, size, isBall }) => {
    const half = size / 2 / UNITS;
    const body = world.createRigidBody(
      RigidBodyDesc.dynamic()
        .setTranslation(x / UNITS, y / UNITS)
        .setLinvel(vx / UNITS, 0)
        .setCanSleep(false),
    );
    world.createCollider(surfaced(isBall ? ColliderDesc.ball(half) : ColliderDesc.cuboid(half, half)), body);
    return body;
  });
  const poses = () =>
    bodies.map((body) => [UNITS * body.translation().x, UNITS * body.translation().y, body.rotation()]);
  run(workload, scene, () => world.step(), poses);
}

window.prepare = async (workload) => {
  await RAPIER.init();
  return () => mount(workload);
};

import RAPIER from "@dimforge/rapier3d-compat";
import { createScene, FRICTION, GRAVITY, run, SIZE } from "./physics3dScene.js";

function mount(workload) {
  const { ColliderDesc, RigidBodyDesc, World } = RAPIER;
  const scene = createScene(workload);
  const world = new World(GRAVITY);
  for (const { x, y, z, width, height, depth } of scene.walls) {
    world.createCollider(
      ColliderDesc.cuboid(width / 2, height / 2, depth / 2)
        .setFriction(FRICTION)
        .setTranslation(x, y, z),
    );
  }
  const half = SIZE / 2;
  const bodies = scene.bodies.map(({ x, y, z, isBall }) => {
    const body = world.createRigidBody(RigidBodyDesc.dynamic().setTranslation(x, y, z).setCanSleep(false));
    const shape = isBall ? ColliderDesc.ball(half) : ColliderDesc.cuboid(half, half, half);
    world.createCollider(shape.setFriction(FRICTION).setMass(1), body);
    return body;
  });
  run(
    workload,
    () => world.step(),
    () => bodies.map((body) => body.translation()),
  );
}

window.prepare = async (workload) => {
  await RAPIER.init();
  return () => mount(workload);
};

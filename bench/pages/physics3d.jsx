import { For } from "solid-js";
import { Collider } from "solid-playfield";
import { Box, Camera3D, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { host } from "./host.jsx";
import { createScene, FRICTION, SIZE } from "./physics3dScene.js";
import { random } from "./scene.js";

function Pile({ scene }) {
  const Moving = () => <Body3D mass={1} friction={FRICTION} canSleep={false} />;
  return (
    <Physics3D>
      <For each={scene.walls}>
        {(wall) => <Box {...wall} visible={false} children={<Body3D type="static" friction={FRICTION} />} />}
      </For>
      <For each={scene.bodies}>
        {({ x, y, z, isBall }) =>
          isBall ? (
            <Sphere x={x} y={y} z={z} radius={SIZE / 2} fill="tomato" shading="unlit" children={<Moving />} />
          ) : (
            <Box
              x={x}
              y={y}
              z={z}
              width={SIZE}
              height={SIZE}
              depth={SIZE}
              fill="tomato"
              shading="unlit"
              children={<Moving />}
            />
          )
        }
      </For>
    </Physics3D>
  );
}

/** A thousand to each cube of 25 metres, all moving. */
function Colliders({ count }) {
  const side = 25 * Math.cbrt(count / 1000);
  return Array.from({ length: count }, () => {
    let [vx, vy, vz] = [0, 0, 0].map(() => 8 * random() - 4);
    const move = (item, dt) => {
      if ((item.x += vx * dt) < 0 ? vx < 0 : item.x > side && vx > 0) vx = -vx;
      if ((item.y += vy * dt) < 0 ? vy < 0 : item.y > side && vy > 0) vy = -vy;
      if ((item.z += vz * dt) < 0 ? vz < 0 : item.z > side && vz > 0) vz = -vz;
    };
    const [x, y, z] = [0, 0, 0].map(() => side * random());
    return <Sphere x={x} y={y} z={z} radius={0.5} onUpdate={move} children={<Collider />} />;
  });
}

window.prepare = (workload) => {
  const scene = workload.scene === "colliders" ? undefined : createScene(workload);
  const Scene = () => (
    <Scene3D visible={!workload.hidden}>
      <Camera3D y={4} z={40} orthographic viewHeight={15} />
      {scene ? <Pile scene={scene} /> : <Colliders count={workload.count} />}
    </Scene3D>
  );
  return host(Scene, { background: "white" });
};

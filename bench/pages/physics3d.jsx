import { createSignal, For, Show } from "solid-js";
import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { Box, Camera3D, Scene3D, Sphere } from "solid-playfield/3d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { createScene, FRICTION, SIZE } from "./physics3dScene.js";
import { HEIGHT, WIDTH } from "./scene.js";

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
            <Sphere x={x} y={y} z={z} radius={SIZE / 2} fill="gold" children={<Moving />} />
          ) : (
            <Box x={x} y={y} z={z} width={SIZE} height={SIZE} depth={SIZE} fill="tomato" children={<Moving />} />
          )
        }
      </For>
    </Physics3D>
  );
}

window.prepare = async (workload) => {
  const [mounted, setMounted] = createSignal(false);
  const scene = createScene(workload);
  let game;
  render(
    () => (
      <Game ref={game} width={WIDTH} height={HEIGHT} fit="none" background="white">
        <Scene3D visible={!workload.hidden}>
          <Camera3D y={14} z={24} lookAt={{ x: 0, y: 0, z: 0 }} />
          <Show when={mounted()}>
            <Pile scene={scene} />
          </Show>
        </Scene3D>
      </Game>
    ),
    document.body,
  );
  await game.screenshot();
  return () => setMounted(true);
};

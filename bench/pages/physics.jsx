import { For } from "solid-js";
import { Circle, Collider, Group, Rect, Sprite } from "solid-playfield";
import { Body, Physics2D } from "solid-playfield/physics2d";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { host } from "./host.jsx";
import { createScene, TILE } from "./physicsScene.js";
import { createMover, HEIGHT, imageUrl, WIDTH } from "./scene.js";

function Bodies({ scene, map }) {
  const { friction, restitution } = scene;
  const Moving = ({ vx }) => (
    <Body friction={friction} restitution={restitution} velocity={{ x: vx, y: 0 }} canSleep={false} />
  );
  return (
    <Physics2D>
      {map && <Tilemap src={map} solid />}
      <For each={scene.walls}>{(wall) => <Rect {...wall} children={<Body type="static" friction={friction} />} />}</For>
      <For each={scene.bodies}>
        {({ x, y, vx, size, isBall }) =>
          isBall ? (
            <Circle x={x} y={y} radius={size / 2} fill="tomato" children={<Moving vx={vx} />} />
          ) : (
            <Rect x={x} y={y} width={size} height={size} fill="tomato" children={<Moving vx={vx} />} />
          )
        }
      </For>
    </Physics2D>
  );
}

/** A thousand to each 800 x 600, all moving. */
function Colliders({ count }) {
  const spread = Math.sqrt(count / 1000);
  return Array.from({ length: count }, createMover).map(({ x, y, vx, vy }) => {
    const move = (item, dt) => {
      if ((item.x += vx * dt) < 0 ? vx < 0 : item.x > WIDTH * spread && vx > 0) vx = -vx;
      if ((item.y += vy * dt) < 0 ? vy < 0 : item.y > HEIGHT * spread && vy > 0) vy = -vy;
    };
    return <Circle x={x * spread} y={y * spread} radius={4} onUpdate={move} children={<Collider />} />;
  });
}

/** A black square, as the bare engines' pages draw a tile. */
function createTile() {
  const canvas = Object.assign(document.createElement("canvas"), { width: TILE, height: TILE });
  canvas.getContext("2d").fillRect(0, 0, TILE, TILE);
  return canvas.toDataURL();
}

window.prepare = (workload) => {
  const scene = workload.scene === "colliders" ? undefined : createScene(workload);
  const map =
    scene?.rows.length > 0 &&
    createTilemap({ sheet: createTile(), tileWidth: TILE, rows: scene.rows, legend: { "#": 0 } });
  const Preload = () => (map ? <Tilemap src={map} visible={false} /> : <Sprite src={imageUrl} visible={false} />);
  const Scene = () => (
    <Group visible={!workload.hidden}>
      {scene ? <Bodies scene={scene} map={map} /> : <Colliders count={workload.count} />}
    </Group>
  );
  return host(Scene, { Preload, background: "white" });
};

import { createSignal, For, type JSX } from "solid-js";
import { Collider, math, Text, useCollisions, useGame, type ItemCollisionEvent } from "solid-playfield";
import { Box, Camera3D, Capsule, Cone, Cylinder, Group3D, Hull, Plane, Scene3D, Sphere } from "solid-playfield/3d";
import type { Item3D, SolidItem, SolidProps } from "solid-playfield/3d";
import { AMBER, INK, LIME, NIGHT, QUIET, ROSE, SKY, SLATE } from "../topics/palette.js";
import { Daylight } from "./Daylight.js";

const RING = 4;
const HEIGHT = 0.9;
const REACH = 7;
const GEM = [-1, 1].flatMap((side) => [
  { x: 0.7 * side, y: 0, z: 0 },
  { x: 0, y: 0.9 * side, z: 0 },
  { x: 0, y: 0, z: 0.7 * side },
]);

type Common = Pick<SolidProps, "name" | "fill" | "children" | "onCollisionBegin" | "onCollisionEnd">;

const EXHIBITS: Record<string, (props: Common) => JSX.Element> = {
  box: (props) => <Box width={1.2} height={1.8} depth={1.2} rotation={25} {...props} />,
  sphere: (props) => <Sphere radius={0.9} {...props} />,
  capsule: (props) => <Capsule height={1.8} {...props} />,
  hull: (props) => <Hull points={GEM} {...props} />,
  cylinder: (props) => <Cylinder radius={0.9} height={0.5} rotationX={90} {...props} />,
  cone: (props) => <Cone radius={0.9} height={1.8} {...props} />,
};

/** Casts a ray each step, and shows it as far as it gets. */
function Lighthouse(props: { speed: number }): JSX.Element {
  const { castRay } = useCollisions();
  let beam!: Item3D;
  let spot!: Item3D;
  const shine = (lamp: Item3D, dt: number): void => {
    lamp.rotationY -= props.speed * dt;
    const from = lamp.toWorld();
    const to = lamp.toWorld({ z: REACH });
    const hit = castRay(from, { x: to.x - from.x, z: to.z - from.z });
    beam.scaleZ = hit?.distance ?? REACH;
    beam.z = beam.scaleZ / 2;
    spot.z = beam.scaleZ;
    spot.visible = !!hit;
  };
  return (
    <Group3D y={HEIGHT} onUpdate={shine}>
      <Cylinder radius={0.15} height={HEIGHT} y={-HEIGHT / 2} fill={QUIET} />
      <Sphere radius={0.25} fill={ROSE} shading="unlit" />
      <Box ref={(item) => (beam = item)} name="beam" width={0.04} height={0.04} fill={ROSE} shading="unlit" />
      <Sphere ref={(item) => (spot = item)} radius={0.12} fill={INK} shading="unlit" />
    </Group3D>
  );
}

export function Overlaps(props: { speed: number }): JSX.Element {
  const game = useGame();
  const [caption, setCaption] = createSignal("");
  const { contactsOf } = useCollisions();
  const paint = (fill: string) => (event: ItemCollisionEvent<SolidItem>) => void (event.item.fill = fill);
  const roam = (ghost: Item3D): void => {
    const angle = 0.5 * game.time + 0.5;
    ghost.x = (RING + 0.4) * math.sin(angle);
    ghost.z = (RING + 0.4) * math.cos(angle);
    const [contact] = contactsOf(ghost);
    setCaption(contact ? `${contact.depth.toFixed(2)} m into the ${contact.other.name}` : "touching nothing");
  };
  return (
    <>
      <Scene3D background={NIGHT}>
        <Camera3D y={8} z={10} lookAt={{ x: 0, y: 0, z: 0.5 }} orbit />
        <Daylight />
        <Plane width={14} fill={SLATE} />
        <For each={Object.entries(EXHIBITS)}>
          {([name, Exhibit], i) => (
            <Group3D rotation={60 * i()}>
              <Group3D y={HEIGHT} z={RING}>
                <Exhibit name={name} fill={SKY} onCollisionBegin={paint(LIME)} onCollisionEnd={paint(SKY)}>
                  <Collider />
                </Exhibit>
              </Group3D>
            </Group3D>
          )}
        </For>
        <Sphere name="ghost" y={HEIGHT + 0.2} radius={0.7} fill={AMBER} opacity={0.7} onUpdate={roam}>
          <Collider />
        </Sphere>
        <Lighthouse speed={props.speed} />
      </Scene3D>
      <Text x={400} y={36} text={caption()} fill={INK} fontSize={22} />
    </>
  );
}

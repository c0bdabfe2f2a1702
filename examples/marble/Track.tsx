import { For, type JSX } from "solid-js";
import { Collider, repeat, sequence, spin, tween, wait, type Item } from "solid-playfield";
import { Box, Cylinder, Group3D, Hull, type Vector3 } from "solid-playfield/3d";
import { Body3D } from "solid-playfield/physics3d";
import crate from "../art/sheets/crate.png";
import tiles from "../art/tiles.svg";
import { AMBER, ROSE, SKY, SLATE } from "../topics/palette.js";
import { BUMPERS, CRATES, DECKS, FERRY_STOPS, GOAL, SWEEPER, THICKNESS, type Deck } from "./course.js";

const FRICTION = 0.9;
const isMarble = (item: Item): boolean => item.name === "marble";

function Slab(props: Deck): JSX.Element {
  return (
    <Group3D x={props.x} y={props.y} z={props.z} rotationX={props.slope}>
      <Box
        y={-THICKNESS / 2}
        width={props.width}
        height={THICKNESS}
        depth={props.depth}
        fill={props.fill}
        texture={tiles}
        textureRepeat={{ x: props.width / 2, y: props.depth / 2 }}
      >
        <Body3D type="static" friction={FRICTION} />
      </Box>
    </Group3D>
  );
}

const crossing = repeat(
  sequence(...FERRY_STOPS.toReversed().flatMap(({ z }) => [wait(1.5), tween({ z }, 3, "easeInOutSine")])),
);
const flash = sequence(tween({ scale: 1.2 }, 0.05), tween({ scale: 1 }, 0.2));

export function Track(): JSX.Element {
  return (
    <>
      <For each={DECKS}>{(deck) => <Slab {...deck} />}</For>
      <Box name="sweeper" {...SWEEPER} width={6} height={0.5} depth={0.4} fill={ROSE} behaviors={[spin(60)]}>
        <Body3D type="kinematic" />
        <Cylinder radius={0.4} height={0.9} fill={SLATE} />
      </Box>
      <Box
        name="ferry"
        {...FERRY_STOPS[0]}
        y={FERRY_STOPS[0].y - THICKNESS / 2}
        width={3}
        height={THICKNESS}
        depth={3}
        fill={SKY}
        behaviors={[crossing]}
      >
        <Body3D type="kinematic" friction={FRICTION} />
      </Box>
      <For each={BUMPERS}>
        {(place) => (
          <Cylinder
            {...place}
            radius={0.6}
            height={0.8}
            fill={ROSE}
            onCollisionBegin={({ item }) => item.children[0]!.run(flash)}
          >
            <Body3D type="static" restitution={1.2} />
            <Cylinder y={0.45} radius={0.7} height={0.15} />
          </Cylinder>
        )}
      </For>
      <For each={CRATES}>
        {(place) => (
          <Box {...place} scale={0.6} texture={crate}>
            <Body3D mass={0.08} friction={0.4} />
          </Box>
        )}
      </For>
    </>
  );
}

const GEM = [-1, 1].flatMap((side) => [
  { x: 0.25 * side, y: 0, z: 0 },
  { x: 0, y: 0.38 * side, z: 0 },
  { x: 0, y: 0, z: 0.25 * side },
]);
const twirl = spin(140);

export function Gem(props: { at: Vector3; onTaken: () => void }): JSX.Element {
  return (
    <Hull
      tags={["gem"]}
      {...props.at}
      points={GEM}
      fill={AMBER}
      emissive="#6b4200"
      roughness={0.25}
      behaviors={[twirl]}
      onCollisionBegin={({ other }) => isMarble(other) && props.onTaken()}
    >
      <Collider shape={{ radius: 0.45 }} />
    </Hull>
  );
}

/** A gate, which the marble passes through. */
export function Goal(props: { onReached: () => void }): JSX.Element {
  return (
    <Group3D {...GOAL} onCollisionBegin={({ other }) => isMarble(other) && props.onReached()}>
      <Collider shape={{ y: 1, width: 3, height: 2, depth: 0.3 }} />
      <For each={[-1.6, 1.6]}>
        {(x) => (
          <Cylinder x={x} y={1.2} radius={0.12} height={2.4} fill={SLATE}>
            <Body3D type="static" />
          </Cylinder>
        )}
      </For>
      <For each={[...Array(16).keys()]}>
        {(index) => (
          <Box
            x={0.4 * (index >> 1) - 1.4}
            y={2.2 - 0.4 * (index % 2)}
            scale={0.4}
            depth={0.2}
            fill={(index + (index >> 1)) % 2 ? SLATE : "white"}
          />
        )}
      </For>
    </Group3D>
  );
}

import { createSignal, Show } from "solid-js";
import { Camera, Group, Parallax } from "solid-playfield";
import { Camera3D, Group3D, Scene3D } from "solid-playfield/3d";
import { Sound, soundEffect } from "solid-playfield/audio";
import { expect, it } from "vitest";
import { near, start } from "../support/start.js";

const HUM = soundEffect("blip");
/** The manual's formula. */
const gain = (distance, from, to) => (from / distance) * ((to - distance) / (to - from));

/** `scene` is given the sound to put in place. */
async function hear(scene, options) {
  let sound;
  const play = await start(() => scene(() => <Sound ref={sound} src={HUM} positional loop />));
  return { play, voice: sound.play(options) };
}

it.each([
  [400, 300, { volume: 1, pan: 0 }],
  [200, 300, { volume: 1, pan: -0.5 }],
  [700, 700, { volume: gain(500, 200, 1600), pan: 0.75 }],
  [2000, 300, { volume: 0, pan: 1 }],
])("with no camera, hears (%i, %i) from the middle of the screen", async (x, y, expected) => {
  const { voice } = await hear((Hum) => <Group x={x - 50} children={<Group x={50} y={y} children={<Hum />} />} />);
  expect(voice.heard).toEqual(near(expected));
});

it("follows the camera's place, zoom, turn and viewport", async () => {
  const { play, voice } = await hear((Hum) => (
    <Camera name="camera" x={1000} y={0} viewport={{ x: 400, y: 0, width: 400, height: 600 }}>
      <Group x={1080} children={<Hum />} />
    </Camera>
  ));
  expect(voice.heard).toEqual(near({ volume: 1, pan: 0.4 }));
  play.get("camera").zoom = 2;
  expect(voice.heard).toEqual(near({ volume: gain(80, 50, 400), pan: 0.8 }));
  play.get("camera").rotation = 180;
  expect(voice.heard.pan).toBeCloseTo(-0.8);
  Object.assign(voice, { at: { x: 1000, y: 300 }, near: 100, far: Infinity });
  expect(voice.heard).toEqual(near({ volume: 1 / 3, pan: 0 }));
  Object.assign(voice, { position: { x: 0, y: -200 }, pan: 1 });
  expect(voice.heard).toEqual(near({ volume: 0.5, pan: 1 }));
});

it("hears a parallax layer where it is seen", async () => {
  const { play, voice } = await hear((Hum) => (
    <Camera
      name="camera"
      children={<Parallax factor={0.5} children={<Group x={400} y={300} children={<Hum />} />} />}
    />
  ));
  const before = voice.heard.pan;
  play.get("camera").x += 200;
  expect(voice.heard.pan - before).toBeCloseTo(-0.25);
});

it("follows another item, and stays where that was last", async () => {
  const [alive, setAlive] = createSignal(true);
  const { play, voice } = await hear(
    (Hum) => [<Hum />, <Show when={alive()} children={<Group name="bee" x={400} y={300} />} />],
    { at: "bee" },
  );
  play.get("bee").x = 500;
  play.step();
  setAlive(false);
  play.step();
  expect(voice.heard).toEqual({ volume: 1, pan: 0.25 });
});

it("in 3D, hears from the scene's camera", async () => {
  const { play, voice } = await hear((Hum) => (
    <Scene3D>
      <Camera3D name="camera" x={1} y={2} z={3} rotation={{ x: 0, y: 0, z: 0 }} />
      <Group3D x={7} y={2} z={-5} children={<Hum />} />
    </Scene3D>
  ));
  expect(voice.heard).toEqual(near({ volume: gain(10, 4, 200), pan: 0.6 }));
  // Turned left, it has the world's -z to its right.
  play.get("camera").rotation = { x: 0, y: 90, z: 0 };
  expect(voice.heard.pan).toBeCloseTo(0.8);
  voice.at = { x: 1, y: 2, z: 5 };
  expect(voice.heard).toEqual(near({ volume: 1, pan: -1 }));
});

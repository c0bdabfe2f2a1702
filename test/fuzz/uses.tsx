// What a game does with each kind of file. Each of these may throw only a PlayfieldError.
import { createSignal } from "solid-js";
import * as main from "solid-playfield";
import { BitmapText, Camera, Circle, Collider, NineSlice, Preload, Rect, Sprite, TilingSprite } from "solid-playfield";
import { loadModel, Model, Scene3D } from "solid-playfield/3d";
import { exportMidi, loadMidi, loadSound, Music, Sound } from "solid-playfield/audio";
import { Body, Physics2D } from "solid-playfield/physics2d";
import { ChipMusic, loadChipSong, loadSap, renderChipSong, renderSap, TextScreen } from "solid-playfield/retro";
import { renderGame, replay } from "solid-playfield/testing";
import { createTilemap, loadTilemap, Tilemap, TileObject } from "solid-playfield/tilemap";

/** Throws if a number in `value` is NaN or infinite. What a file's author keeps in properties is not looked into. */
export function checkNumbers(value: unknown, what: string): void {
  const paths = new Map([[value, what]]);
  for (const [part, path] of paths) {
    if (typeof part === "number" && !Number.isFinite(part)) throw new Error(`${path.slice(0, 200)} is ${part}.`);
    if (typeof part !== "object" || !part || (ArrayBuffer.isView(part) && !(part instanceof Float64Array))) continue;
    for (const [key, inner] of part instanceof Map ? part : Object.entries(part))
      if (!paths.has(inner) && key !== "properties") paths.set(inner, `${path}.${key}`);
  }
}

function checkSamples(samples: Float32Array): void {
  if (!samples.every(Number.isFinite)) throw new Error("A sample is not a number.");
}

async function play(scene, probe = (_play) => {}): Promise<void> {
  const game = await renderGame(scene, { width: 64, height: 64 });
  try {
    game.step(4);
    probe(game);
    game.step();
    for (const item of game.getAll({})) checkNumbers([item.toJSON(), item.toWorld()], item.name ?? "an item");
    game.checksum();
    // Only in a browser is there anything to draw with.
    if (game.container) await game.picture();
  } finally {
    game.dispose();
  }
}

const textOf = async (url: string): Promise<string> => (await fetch(url)).text();
const bytesOf = async (url: string) => new Uint8Array(await (await fetch(url)).arrayBuffer());

export async function useMap(url: string): Promise<void> {
  const map = await loadTilemap(url);
  checkNumbers(map.levels, "levels");
  const scene = () => (
    <Physics2D>
      <Camera>
        <Tilemap
          name="map"
          src={map}
          solid={map.layers.slice(0, 20).map(({ name }) => name)}
          objects={{ E: TileObject }}
        />
        <Rect x={9} y={9} width={12} height={12} children={[<Collider />, <Body />]} />
      </Camera>
    </Physics2D>
  );
  await play(scene, (game) => {
    const item = game.get("map");
    const point = { x: 7, y: 7 };
    checkNumbers([item.cellToWorld({ x: 1, y: 1 }), item.worldToCell(point)], "a cell");
    item.solidAt(point);
    item.solidIn({ ...point, width: 9, height: 9 });
    item.findPath({ x: 0, y: 0 }, { x: 1, y: 1 }, { limit: 50 });
  });
}

export async function useSheet(url: string): Promise<void> {
  const sheet = await main.loadSheet(url);
  checkNumbers([sheet.frames, sheet.animations, sheet.slices], "the sheet");
  const names = sheet.names.slice(0, 4);
  await play(() => [
    names.map((name) => [
      <Sprite src={sheet} frame={name} />,
      <Sprite src={sheet} frame={name} width={9} />,
      <TilingSprite src={sheet} frame={name} width={30} />,
    ]),
    names.map((name) => sheet.frame(name).split && <NineSlice src={sheet} frame={name} width={30} />),
    [...sheet.animations.keys()].slice(0, 4).map((name) => <Sprite src={sheet} animation={name} />),
  ]);
  const tiles = createTilemap({ sheet, rows: [[0]] });
  await play(
    () => <Tilemap name="map" src={tiles} solid />,
    (game) => game.get("map").solidIn({ x: 1, y: 1, width: 2, height: 2 }),
  );
}

export async function useFont(url: string): Promise<void> {
  const font = await main.loadFont(url);
  checkNumbers(font, "the font");
  await play(() => [
    <BitmapText src={font} text="AA a?" />,
    <BitmapText src={font} text="AA A" fontSize={9} width={9} />,
  ]);
}

/** `<Preload>` tells a file's kind by its content. */
export const useAnyFile = (url: string) => play(() => <Preload assets={[url]} onError={() => {}} />);

export const useTextFont = (url: string) => play(() => <TextScreen font={url} />);

export async function useImage(url: string): Promise<void> {
  const image = await main.loadImage(url);
  checkNumbers([image.width + 0, image.height + 0, 1 / image.width, 1 / image.height], "its size");
  await play(() => <Sprite src={image} />);
}

export async function useModel(url: string): Promise<void> {
  const model = await loadModel(url);
  checkNumbers([model.bounds, model.animations], "the model");
  await play(() => (
    <Scene3D children={<Model src={model} animation={model.animations[0]?.name} children={<Collider />} />} />
  ));
}

export async function useSound(url: string): Promise<void> {
  const sound = await loadSound(url);
  checkNumbers(sound.duration, "duration");
  await play(() => <Sound src={sound} loop />);
}

export async function useMidi(url: string): Promise<void> {
  const song = await loadMidi(url);
  checkNumbers(song, "the song");
  await play(() => <Music song={song} loop onBeat={() => {}} />);
  exportMidi(song);
  await play(() => <ChipMusic song={song} loop />);
}

export async function useWrittenSong(url: string): Promise<void> {
  const song = await (await fetch(url)).json().catch(() => undefined);
  if (typeof song !== "object") return;
  await play(() => <Music song={song} loop />);
  exportMidi(song);
}

export async function useChipSong(url: string): Promise<void> {
  const song = await loadChipSong(url);
  await play(() => <ChipMusic song={song} />);
  checkSamples((await renderChipSong(song, { seconds: 1, sampleRate: 8000 })).left);
}

export async function useSap(url: string): Promise<void> {
  checkSamples(renderSap(await loadSap(url), { seconds: 0.1, sampleRate: 8000 }).left);
  await play(() => <ChipMusic song={url} />);
}

export async function useRecording(url: string): Promise<void> {
  function Scene() {
    const input = main.useInput();
    const [radius, setRadius] = createSignal(1);
    main.useStream(main.useGame().events$, () => setRadius(2));
    const follow = (dot) => (dot.x = input.pointer.x + input.axis("ArrowLeft", "ArrowRight"));
    return <Circle name="dot" radius={radius()} onUpdate={follow} focusable />;
  }
  const result = await replay(Scene, await bytesOf(url), { ignoreChecksums: true, until: 200 });
  try {
    checkNumbers(result.play.get("dot").toJSON(), "dot");
    result.play.game.recording();
  } finally {
    result.play.dispose();
  }
}

export async function useSave(url: string): Promise<void> {
  const text = await textOf(url);
  let save;
  function Scene() {
    const storage = main.createMemoryStorage({ "playfield:quest:default": text });
    const initial = { coins: 0, hero: { name: "Ada" }, bag: [] };
    save = main.createSave({
      name: "quest",
      initial,
      storage,
      version: 2,
      migrations: { 2: (old) => old },
      onError() {},
    });
  }
  await play(Scene, () => {
    void save.import(text);
    save.export();
    save.reset();
  });
}

export async function useControls(url: string): Promise<void> {
  const text = await textOf(url);
  await play(() => {
    const actions = main.createActions({ jump: ["Space"], left: ["ArrowLeft"], right: ["ArrowRight"] });
    actions.load(text);
    main.useUpdate(() => actions.down("jump"));
    JSON.stringify(actions.save());
  });
}

export async function useColors(url: string): Promise<void> {
  const colors = (await textOf(url)).split("\n").slice(0, 20);
  await play(() => colors.map((color) => <Rect fill={color} />));
}

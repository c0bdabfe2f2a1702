import { createSignal, For, Show } from "solid-js";
import { Blur, Cache, Camera, Circle, Glow, Group, Mask, Outline, Rect, Shader, Sprite, Text } from "solid-playfield";
import { Tilemap } from "solid-playfield/tilemap";
import { describe, expect, it, vi } from "vitest";
import { frames, mount, spy } from "../support/page.js";
import { BLACK, BLUE, draw, imageOf, pictureOf, RED, WHITE } from "../support/picture.js";

const Square = (props) => <Rect width={20} height={20} fill="white" {...props} />;
const spyOnGl = (method) => spy(WebGL2RenderingContext.prototype, method);
const furthest = (one, other) =>
  one.data.reduce((most, value, i) => Math.max(most, Math.abs(value - other.data[i])), 0);

const cached = (props, children?) =>
  draw(() => (
    <Camera name="camera">
      <Group name="group" x={50} y={50}>
        <Cache {...props} />
        <Square name="square" />
        {children?.()}
      </Group>
    </Camera>
  ));

describe("<Cache>", () => {
  it.each([false, true])("draws once while the item and the camera move, with manual %s", async (manual) => {
    const { play, look } = await cached({ manual }, () => <Text y={25} text="Hi" fill="blue" children={<Glow />} />);
    for (const change of [{ x: 60 }, { rotation: 30 }, { rotation: 90, opacity: 0.8 }, { scaleX: -1 }]) {
      Object.assign(play.get("group"), change);
      play.get("camera").y += 5;
      play.step();
      await look();
      expect(play.game.stats.drawCalls).toBe(1);
    }
    expect((await look()).ink).toEqual({ left: 50, right: 70, top: 20, bottom: 40 });
  });

  it("notices every kind of change", async () => {
    const [state, setState] = createSignal({ text: "1", image: imageOf([["red"]]), glow: 1, extra: false, dot: 0 });
    const spare = imageOf([["blue"]]);
    const Things = (props) => (
      <Group {...props} y={50}>
        {props.children}
        <Text y={-30} text={state().text} fill="white" />
        <Sprite src={state().image} width={10} />
        <Sprite src={spare} visible={false} />
        <Square y={25} width={6} height={6} children={<Glow radius={1} strength={state().glow} />} />
        <Show when={state().extra} children={<Circle x={state().dot} y={40} radius={3} fill="red" />} />
      </Group>
    );
    const { look } = await draw(() => [<Things x={25} children={<Cache />} />, <Things x={75} />]);
    for (const change of [
      { text: "2" },
      { image: spare },
      { glow: 3 },
      { extra: true },
      { dot: 9 },
      { extra: false },
    ]) {
      setState({ ...state(), ...change });
      const { data } = await look();
      const halves = [0, 1].map((half) => ({ data: data.filter((_, i) => Math.floor(i / 200) % 2 === half) }));
      expect(furthest(...halves), JSON.stringify(change)).toBeLessThanOrEqual(1);
    }
  });

  it("when manual, keeps its picture until it is refreshed or its version changes", async () => {
    const [version, setVersion] = createSignal(1);
    let cache;
    const { play, look } = await draw(() => (
      <Square name="square" x={50} y={50} children={<Cache manual version={version()} ref={cache} />} />
    ));
    play.get("square").fill = "red";
    expect((await look()).at(50, 50)).toEqual(WHITE);
    cache.refresh();
    expect((await look()).at(50, 50)).toEqual(RED);
    play.get("square").fill = "blue";
    setVersion(2);
    expect((await look()).at(50, 50)).toEqual(BLUE);
  });

  it("when manual, still shows an image that arrives late", async () => {
    const [shown, setShown] = createSignal(false);
    const scene = () => (
      <Sprite name="late" src={imageOf([["red"]])} x={50} y={50} width={20} children={<Cache manual />} />
    );
    const { play, look } = await draw(() => <Show when={shown()} children={scene()} />);
    setShown(true);
    expect((await look()).at(50, 50)).toEqual(BLACK);
    await vi.waitUntil(() => (play.step(), play.get("late").loaded));
    expect((await look()).at(50, 50)).toEqual(RED);
  });

  it("when manual, still draws text anew once the fonts have changed", async () => {
    const { play, look } = await cached({ manual: true }, () => <Text y={30} text="Hi" />);
    play.get("square").fill = "red";
    const font = new FontFace("Late", "local(none)");
    document.fonts.add(font);
    const { at } = await look();
    document.fonts.delete(font);
    expect(at(41, 41)).toEqual(RED);
  });

  it.each([1.1, 4])("is sharp again once a zoom to %d has ended", async (zoom) => {
    const { play, look } = await cached({ manual: true });
    play.get("camera").zoom = zoom;
    await look();
    const { area, softPixels } = await look();
    expect([Math.round(area), softPixels]).toEqual([Math.round(400 * zoom * zoom), 0]);
  });

  it("keeps a tile map while the camera scrolls over it, far from the item's origin", async () => {
    const sizes = { tilewidth: 8, tileheight: 8 };
    const image = { image: imageOf(Array(8).fill(Array(8).fill("white"))), imagewidth: 8, imageheight: 8 };
    const tileset = { firstgid: 1, name: "white", tilecount: 1, columns: 1, ...sizes, ...image };
    const layer = { type: "tilelayer", name: "ground", width: 40, height: 40, data: Array(1600).fill(1) };
    const map = { type: "map", orientation: "orthogonal", width: 40, height: 40, ...sizes };
    const src = new Blob([JSON.stringify({ ...map, tilesets: [tileset], layers: [layer] })]);
    const { play, look } = await draw(() => (
      <Camera name="camera" x={-9900} y={-9900} children={[<Cache />, <Tilemap src={src} x={-10_000} y={-10_000} />]} />
    ));
    for (let i = 0; i < 4; i++) {
      play.get("camera").x += 9.3;
      expect([(await look()).area, play.game.stats.drawCalls]).toEqual([10_000, 1]);
    }
  });

  it("shows any part of a world larger than a texture, and what changed there out of sight", async () => {
    const { play, look } = await cached({}, () => [
      <Square name="near" x={500} />,
      <Square name="far" x={50_000} fill="blue" />,
    ]);
    play.get("near").fill = "red";
    await look();
    play.get("camera").x += 500;
    expect((await look()).at(50, 50)).toEqual(RED);
    play.get("camera").x = 50_050;
    expect((await look()).at(50, 50)).toEqual(BLUE);
  });
});

describe("the graphics memory", () => {
  const Everything = () => (
    <Square x={50} y={50}>
      <Outline color="red" />
      <Cache manual />
      <Blur radius={1} />
      <Mask children={<Circle radius={12} />} />
      <Shader fragment="void main() { fragColor = picture(uv).bgra; }" />
    </Square>
  );

  it("is the size of the item, shared among items, reused, and freed on unmount", async () => {
    const [made, deleted, sized] = ["createFramebuffer", "deleteFramebuffer", "texStorage2D"].map(spyOnGl);
    const [count, setCount] = createSignal(1);
    const { look } = await draw(() => <For each={[...Array(count()).keys()]} children={Everything} />, { width: 900 });
    const first = made.mock.calls.length;
    setCount(11);
    await look();
    await look();
    expect(made).toHaveBeenCalledTimes(first + 10);
    expect(Math.max(...sized.mock.calls.map((call) => call[3]))).toBe(64);
    setCount(0);
    await look();
    expect(deleted).toHaveBeenCalledTimes(first + 10);
  });

  it("comes back after the context has been lost", async () => {
    const onError = vi.fn();
    const { game, canvas } = await mount(Everything, { onError });
    const before = await pictureOf(game);
    const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    control.loseContext();
    await vi.waitUntil(() => game.contextLost);
    await frames();
    control.restoreContext();
    await vi.waitUntil(() => !game.contextLost);
    expect(before.at(50, 50)).toEqual(WHITE);
    expect(furthest(await pictureOf(game), before)).toBe(0);
    expect(canvas.getContext("webgl2").getError()).toBe(0);
    expect(onError).not.toHaveBeenCalled();
  });
});

import { createSignal, ErrorBoundary } from "solid-js";
import { every, Game, Hud, Rect, Sprite, Text, useInput } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { frames, mount, show, spy } from "../support/page.js";
import { imageOf, pictureOf, RED } from "../support/picture.js";

const DOT = imageOf([["red"]]);

function Scene() {
  useInput();
  every(0.1, () => {});
  return [<Sprite src={DOT} width={40} />, <Text x={200} y={150} text="Hello" fill="white" />];
}

describe("fit", () => {
  it.each([
    ["contain", [0, 150, 600, 300]],
    ["cover", [-300, 0, 1200, 600]],
    ["fill", [0, 0, 600, 600]],
    ["none", [200, 250, 200, 100]],
  ])("%s places the picture, and the Hud over it", async (fit, [x, y, width, height]) => {
    const Overlay = () => <Hud children={<p style={{ margin: 0, width: "200px", height: "100px" }} />} />;
    const { box, canvas } = await mount(Overlay, { width: 200, height: 100, fit }, "width:600px;height:600px");
    for (const element of [canvas, box.querySelector("p")])
      expect(element.getBoundingClientRect().toJSON()).toMatchObject({ x, y, width, height });
    expect([canvas.width, canvas.height]).toEqual([width, height]);
  });

  it("follows its box, and keeps its proportions in one that has no height", async () => {
    const { box, canvas } = await mount(Scene, {}, "width:200px");
    expect(box.clientHeight).toBe(150);
    box.style.width = "600px";
    await frames();
    expect([canvas.width, canvas.height]).toEqual([600, 450]);
  });

  it("follows the pixel ratio", async () => {
    const ratio = spy(window, "devicePixelRatio", "get").mockReturnValue(2);
    const { game, canvas } = await mount(Scene);
    const dense = await pictureOf(game);
    ratio.mockReturnValue(1);
    const plain = await pictureOf(game);
    expect([dense.width, dense.height, plain.width, plain.height, canvas.clientWidth]).toEqual([
      800, 600, 400, 300, 400,
    ]);
    // An edge that was magnified would have four times the soft pixels; one drawn anew has twice.
    expect(dense.softPixels / plain.softPixels).toBeLessThan(2.6);
  });
});

describe("a game's life on a page", () => {
  it("starts cleanly in the place of one that was still loading, and outlives a neighbour with the same image", async () => {
    const onError = vi.fn();
    show(() => <Game onError={onError} children={<Sprite src="/missing.png" />} />).unmount();
    const [neighbour, { game }] = [await mount(Scene), await mount(Scene)];
    await pictureOf(neighbour.game);
    neighbour.game.pause();
    neighbour.unmount();
    const { steps } = game;
    await vi.waitFor(() => expect(game.steps).toBeGreaterThan(steps + 3));
    expect((await pictureOf(game)).at(5, 5)).toEqual(RED);
    expect([document.querySelectorAll("canvas").length, onError.mock.calls]).toEqual([1, []]);
  });

  it("pauses in a hidden tab, without undoing the player's own pause", async () => {
    const { game } = await mount(Scene);
    const hidden = spy(document, "hidden", "get");
    const setHidden = (value) => (
      hidden.mockReturnValue(value),
      document.dispatchEvent(new Event("visibilitychange")),
      game.paused
    );
    expect(setHidden(true)).toBe(true);
    const { steps } = game;
    await frames(5);
    expect([game.steps, setHidden(false)]).toEqual([steps, false]);
    game.pause();
    expect([setHidden(true), setHidden(false)]).toEqual([true, true]);
  });

  it("draws as before once a lost context is restored", async () => {
    const onError = vi.fn();
    const { game, canvas } = await mount(Scene, { onError });
    const before = await pictureOf(game);
    const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    extension.loseContext();
    await vi.waitFor(() => expect(game.contextLost).toBe(true));
    await frames();
    extension.restoreContext();
    await vi.waitFor(() => expect(game.contextLost).toBe(false), 10_000);
    expect((await pictureOf(game)).data).toEqual(before.data);
    expect(onError).not.toHaveBeenCalled();
  });
});

describe("errors on a page", () => {
  it("says so where WebGL2 is missing", async () => {
    spy(HTMLCanvasElement.prototype, "getContext").mockReturnValue(null);
    const onError = vi.fn();
    const { box } = await mount(Scene, { onError });
    expect(onError.mock.calls).toMatchObject([[{ code: "no-webgl2" }]]);
    expect(box.querySelector("[role=alert]").textContent).toContain("needs WebGL2");
  });

  it("throws a mistake in the first mount to an ErrorBoundary", () => {
    const { box } = show(() => <ErrorBoundary fallback={(error) => error.code} children={<Game stepRate={0} />} />);
    expect(box.textContent).toBe("bad-prop");
  });

  it("shows a later one, as text, when there is no onError", async () => {
    const logged = spy(console, "error").mockReturnValue();
    const [fill, setFill] = createSignal("red");
    const { box, game } = await mount(() => <Rect fill={fill()} />);
    setFill("<img src=x>");
    expect(box.querySelector("[role=alert]").textContent).toContain("<img src=x>");
    expect([box.querySelector("img"), game.paused, logged.mock.calls.length]).toEqual([null, true, 1]);
  });
});

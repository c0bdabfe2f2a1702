import { Howler } from "howler";
import { createSignal, Show } from "solid-js";
import { render } from "solid-js/web";
import { every, Game, Text, useGame, useInput, useStream } from "solid-playfield";
import { Sound } from "solid-playfield/audio";
import { Subject } from "rxjs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { toneFile } from "../audio/soundSupport.js";
import { DIMENSIONS } from "../support/dimensions.js";
import { watchForLeaks } from "../support/leaks.js";
import { frames, mount, mouse, show, spy } from "../support/page.js";
import { draw, pictureOf, RED } from "../support/picture.js";
import { near } from "../support/start.js";

const TONE = toneFile([440, 0.5]);
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

describe.each(DIMENSIONS)("in $name", ({ World, Block, Body, Figure, figure }) => {
  const Red = (props) => <Block fill="red" scale={4} {...props} />;

  it("nothing is left after each of 50 mounts with a figure, a body, a timer, a stream and music", async () => {
    await userEvent.keyboard("x");
    Howler.volume();
    await Howler.ctx.resume();
    const leaks = watchForLeaks();
    onTestFinished(() => vi.restoreAllMocks());
    const outside$ = new Subject();
    const tick = vi.fn();
    let game, body;
    function Scene() {
      game = useGame();
      every(0.01, tick);
      useStream(outside$, tick);
      useStream(useInput().keyDown$, tick);
      return [
        <World children={[<Figure src={figure} />, <Block children={<Body ref={body} />} />]} />,
        <Sound src={TONE} playing loop bus="music" />,
      ];
    }
    for (let round = 0; round < 50; round++) {
      const { box, unmount } = show(() => <Game children={<Scene />} />, "width:40px;height:30px");
      // Most go at once, or half loaded: to draw, each context must compile its shaders.
      if (round % 25 === 24) await until(() => expect(game.steps).toBeGreaterThan(2));
      else if (round % 10 === 0) await frames(1);
      unmount();
      box.remove();
      await until(() => expect(leaks.left()).toEqual([]));
      expect([outside$.observed, game.stats.items, body.item.attached]).toEqual([false, 0, false]);
    }
    tick.mockClear();
    await frames();
    expect([tick.mock.calls, [...leaks.seen]]).toEqual([[], expect.arrayContaining(["sound", "WebGL context"])]);
  });

  it("a game in the place of one that was still loading draws and takes input, on one canvas and one loop", async () => {
    const [onError, onClick] = [vi.fn(), vi.fn()];
    const games = [];
    const src = `${figure}${figure.startsWith("data:") ? "" : "?again"}`;
    const code = () => (
      <Game width={400} height={300} ref={(game) => games.push(game)} onError={onError}>
        <World children={[<Figure name="figure" src={src} x={99} />, <Red onClick={onClick} />]} />
      </Game>
    );
    const { box, unmount } = show(code);
    unmount();
    onTestFinished(render(code, box));
    await until(() => expect(games[1].steps).toBeGreaterThan(0));
    await mouse({ x: 200, y: 150 }, "Pressed", "Released");
    await until(() => expect(onClick).toHaveBeenCalledOnce());
    expect([(await pictureOf(games[1])).at(200, 150), games[1].find("figure").loaded]).toEqual([RED, true]);
    const requested = spy(window, "requestAnimationFrame");
    await frames(4);
    // Four are this test's own.
    expect(requested.mock.calls.length).toBeLessThanOrEqual(4 + 5);
    expect([box.querySelectorAll("canvas").length, games[0].steps, onError.mock.calls]).toEqual([1, 0, []]);
  });

  it("a change in one game does not redraw a paused neighbour, which outlives it with the same file", async () => {
    const Scene = (props) => <World children={[<Figure src={figure} scale={2} />, <Red x={9} {...props} />]} />;
    const busy = await mount(() => <Scene onUpdate={(item) => (item.y += 0.01)} />, {}, "width:80px;height:60px");
    const still = await mount(Scene, { paused: true }, "width:80px;height:60px");
    const before = await pictureOf(still.game);
    await frames();
    const cleared = spy(WebGL2RenderingContext.prototype, "clear");
    await until(() => expect(cleared.mock.calls.length).toBeGreaterThan(3));
    expect(new Set(cleared.mock.contexts.map(({ canvas }) => canvas))).toEqual(new Set([busy.canvas]));
    busy.game.pause();
    busy.unmount();
    expect([still.game.steps, (await pictureOf(still.game)).data]).toEqual([0, before.data]);
  });

  it("a body is drawn evenly between steps on a fast display", async () => {
    const { play, look } = await draw(() => (
      <World children={<Red scale={1} x={-3} children={<Body gravityScale={0} velocity={{ x: 48, y: 0 }} />} />} />
    ));
    play.frame(2 / 60);
    const lefts = [];
    for (let frame = 0; frame < 6; frame++) lefts.push((play.frame(1 / 240), await look()).ink.left);
    // 480 pixels a second.
    expect(lefts.map((left) => left - lefts[0])).toEqual([0, 2, 4, 6, 8, 10]);
  });

  it("the pointer finds items through bars, from the first event after a scroll, and nothing on a bar", async () => {
    const clicks = [];
    const onClick = ({ x, y }) => clicks.push({ x, y });
    const Scene = () => <World zoom={20} children={<Red scale={20} onClick={onClick} />} />;
    const { game } = await mount(Scene, { width: 320, height: 180 }, "width:640px;height:640px;top:100px");
    await until(() => expect(game.steps).toBeGreaterThan(0));
    const click = (x, y) => mouse({ x, y }, "Pressed", "Released");
    await click(320, 420);
    show(() => {}, "top:3000px;width:1px;height:1px");
    scrollTo(0, 100);
    onTestFinished(() => scrollTo(0, 0));
    for (const [x, y] of [
      [2, 142],
      [320, 130],
      [320, 510],
      [638, 498],
    ])
      await click(x, y);
    const places = [
      [160, 90],
      [1, 1],
      [319, 179],
    ];
    await until(() => expect(clicks).toMatchObject(places.map(([x, y]) => near({ x, y }, 1))));
  });

  it("a change of the pixel ratio changes the buffer, and neither the page, a text's size nor the pointer", async () => {
    const ratio = spy(window, "devicePixelRatio", "get");
    const onClick = vi.fn();
    const Scene = () => [<World children={<Red onClick={onClick} />} />, <Text name="text" text="Hello" fill="blue" />];
    const { game, canvas } = await mount(Scene);
    const widths = new Set();
    for (const density of [2, 1]) {
      ratio.mockReturnValue(density);
      const { width, height, area, softPixels } = await pictureOf(game);
      expect([width, height, canvas.clientWidth, canvas.clientHeight]).toEqual([
        400 * density,
        300 * density,
        400,
        300,
      ]);
      expect([area, softPixels]).toEqual([(40 * density) ** 2, 0]);
      widths.add(game.find("text").width);
      onClick.mockClear();
      await mouse({ x: 215, y: 165 }, "Pressed", "Released");
      await until(() => expect(onClick.mock.calls).toMatchObject([[near({ x: 215, y: 165 }, 1)]]));
    }
    expect(widths.size).toBe(1);
  });

  it("a game runs on quietly without its context, and then draws what came and moved meanwhile", async () => {
    const complaints = [spy(console, "warn"), spy(console, "error"), vi.fn()];
    const [late, setLate] = createSignal(false);
    const Scene = () => (
      <World>
        <Red name="mover" x={-9} />
        <Show when={late()} fallback={<Block y={9} />} children={[<Red x={9} />, <Figure src={figure} y={9} />]} />
      </World>
    );
    const { game, canvas } = await mount(Scene, { onError: complaints[2] });
    await pictureOf(game);
    const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    extension.loseContext();
    // Before the browser has told of the loss.
    setLate(true);
    game.find("mover").x = 0;
    const { steps } = game;
    await until(() => expect([game.contextLost, game.steps > steps + 3]).toEqual([true, true]));
    extension.restoreContext();
    await until(() => expect(game.contextLost).toBe(false));
    const { at } = await pictureOf(game);
    expect([at(110, 150), at(200, 150), at(290, 150)]).toEqual([[0, 0, 0], RED, RED]);
    expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });
});

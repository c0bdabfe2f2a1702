// A page that shows, records and replays games, and reports to the server that it came from.
import { render } from "solid-js/web";
import { Game } from "solid-playfield";
import { replay } from "solid-playfield/testing";
import { stories } from "virtual:playfield/stories";
import { loadStory } from "../../components/stories/load.js";

const KEYS = ["Space", "ArrowRight", "Enter", "ArrowUp", "ArrowRight", "KeyA", "ArrowLeft", "Space", "ArrowDown"];
const frame = () => new Promise(requestAnimationFrame);
const storyOf = (id) => loadStory(stories.find((listed) => listed.id === id));

/** Mounts a story's game, recording, in a box at the page's top left. */
async function mount(id, width, height, options) {
  const story = await storyOf(id);
  const box = document.body.appendChild(document.createElement("div"));
  box.style.cssText = `position:absolute;left:0;top:0;width:${width}px;height:${height}px`;
  let game;
  let failure;
  const scene = () => <story.render {...story.args} />;
  const props = { ...story.parameters.game, fit: "contain", record: true, maxSteps: 12, ...options };
  const unmount = render(
    () => <Game {...props} ref={game} onError={(error) => (failure = error)} children={scene()} />,
    box,
  );
  return {
    game,
    canvas: box.querySelector("canvas"),
    async wait(steps) {
      for (const end = game.steps + steps; game.steps < end && !failure; game.run()) await frame();
    },
    finish() {
      const report = { recording: game.recording(), items: game.findAll({}).map(({ id, x, y }) => [id, x, y]) };
      unmount();
      box.remove();
      if (failure) throw failure;
      return report;
    },
  };
}

async function record({ id }) {
  const { canvas, wait, finish } = await mount(id, 97, 71, { timeScale: 3 });
  const send = (event) => canvas.dispatchEvent(event);
  for (const [turn, code] of KEYS.entries()) {
    const key = { code, key: code === "Space" ? " " : code.replace("KeyA", "a"), bubbles: true };
    const place = { clientX: 20 + 7 * turn, clientY: 60 - 5 * turn, pointerType: "mouse", button: 0, bubbles: true };
    send(new KeyboardEvent("keydown", key));
    send(new PointerEvent("pointermove", { ...place, button: -1 }));
    if (turn % 4 === 0) send(new PointerEvent("pointerdown", place));
    await wait(20);
    if (turn === 4) window.dispatchEvent(new Event("blur"));
    send(new KeyboardEvent("keyup", key));
    send(new PointerEvent("pointerup", place));
    await wait(5);
  }
  return finish();
}

async function play({ id, recording }) {
  // Headless Firefox has the class, and no context to give.
  if (!document.createElement("canvas").getContext("webgl2")) delete window.WebGL2RenderingContext;
  const story = await storyOf(id);
  const { steps, divergence, play } = await replay(() => <story.render {...story.args} />, recording);
  const checksum = play.checksum();
  play.dispose();
  return { steps, message: divergence?.message, checksum, browser: navigator.userAgent };
}

/** The game that is being played from outside, with the browser's own keys and mouse. */
let shown;

const TASKS = {
  record,
  play,
  async show({ id, width, height }) {
    shown = await mount(id, width, height, { timeScale: 2 });
    await shown.wait(2);
    return {};
  },
  /** Lets some steps pass, and gives the x of each item of that name. */
  async find({ name, steps = 1 }) {
    await shown.wait(steps);
    return shown.game.findAll(name).map(({ x }) => x);
  },
  async finish() {
    const { data } = await shown.game.screenshot();
    const graphicsError = shown.canvas.getContext("webgl2").getError();
    return { colors: new Set(new Uint32Array(data.buffer)).size, graphicsError, ...shown.finish() };
  },
};

for (let task; (task = await (await fetch("/task")).json());) {
  const report = await TASKS[task.kind](task).catch((error) => ({ error: `${error}\n${error.stack}` }));
  await fetch("/report", { method: "POST", body: JSON.stringify(report) });
}

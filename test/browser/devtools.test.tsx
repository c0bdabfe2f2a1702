import axe from "axe-core";
import { For } from "solid-js";
import { Binding, Camera, Circle, Collider, Group, Rect, repeat, wait } from "solid-playfield";
import { Box, Camera3D, Scene3D, Sphere } from "solid-playfield/3d";
import { Devtools } from "solid-playfield/devtools";
import { Body, HingeJoint, Physics2D } from "solid-playfield/physics2d";
import { Body3D, Physics3D } from "solid-playfield/physics3d";
import { expect, it } from "vitest";
import { cdp } from "vitest/browser";
import { all, control, rows } from "../devtools/panel.js";
import { frames, mount, mouse, onPage } from "../support/page.js";
import { start } from "../support/start.js";

const inspect = (Scene, props = {}, game = {}) =>
  mount(() => [<Scene />, <Devtools {...props} />], { record: true, ...game });
const chosen = () => all(".details h2")[0].textContent;

/** Whether the outlines cover a point of the picture. */
function isOutlined(x, y) {
  const canvas = document.querySelector("[data-playfield-outlines]");
  const scale = canvas.width / canvas.clientWidth;
  return canvas
    .getContext("2d")
    .getImageData(scale * x - 1, scale * y - 1, 3, 3)
    .data.some(Boolean);
}

async function pick(point) {
  control("Pick an item").click();
  await mouse(point, "Pressed", "Released");
  return chosen();
}

it("outlines colliders and their tree, and picks through cameras, unheard by the game", async () => {
  const { game } = await inspect(
    () => (
      <>
        <Camera x={0} y={0} zoom={2}>
          <Group paused children={<Circle name="frozen" x={-50} y={40} radius={10} children={<Collider />} />} />
          <Rect name="ghost" x={50} y={40} width={20} height={20} hitArea="none" children={<Collider />} />
        </Camera>
        <Scene3D viewport={{ x: 0, y: 0, width: 400, height: 100 }}>
          <Camera3D z={10} orthographic viewHeight={10} />
          <Box name="crate" width={4} height={4} depth={4} children={<Collider />} />
        </Scene3D>
        <Rect name="veil" x={200} y={150} width={400} height={300} opacity={0} />
      </>
    ),
    {},
    { yAxis: "up" },
  );
  // With y up, the camera shows (x, y) at (200 + 2x, 150 - 2y); the crate is 40 pixels wide, around (200, 250).
  const edges = () => [isOutlined(80, 70), isOutlined(320, 70), isOutlined(220, 250)];
  control("Outline colliders").click();
  await frames();
  expect([...edges(), isOutlined(100, 70), isOutlined(200, 46)]).toEqual([true, true, true, false, false]);
  // The root of the tree holds both, with a margin of 2 units.
  control("Outline the bounding tree").click();
  await frames();
  expect(isOutlined(200, 46)).toBe(true);

  expect(await pick({ x: 100, y: 70 })).toContain("frozen#");
  expect(await pick({ x: 300, y: 70 })).toContain("ghost#");
  expect(await pick({ x: 200, y: 250 })).toContain("crate#");
  expect(rows("[aria-selected=true].line")).toEqual([expect.stringContaining("crate")]);
  expect(game.recording().inputs.filter(({ button }) => button)).toEqual([]);
});

it("draws outlines without changing what bodies do", async () => {
  const places = [0, 1, 2, 3, 4, 5];
  const Scene = () => (
    <>
      <Physics2D>
        <Rect name="floor" y={200} width={900} height={20} children={<Body type="static" />} />
        <For each={places}>
          {(i) => <Circle name={`ball ${i}`} x={3 * i} y={150 - 25 * i} radius={10} children={<Body />} />}
        </For>
        <HingeJoint a="ball 0" b="ball 1" />
      </Physics2D>
      <Scene3D>
        <Physics3D>
          <Box width={20} depth={20} y={-1} children={<Body3D type="static" />} />
          <For each={places}>{(i) => <Sphere x={i / 9} y={1.2 * i} children={<Body3D />} />}</For>
        </Physics3D>
      </Scene3D>
    </>
  );
  const size = { width: 40, height: 30 };
  const plain = await start(Scene, size);
  plain.step(90);
  const watched = await start(() => [<Scene />, <Devtools />], size);
  control("Outline colliders").click();
  control("Outline the bounding tree").click();
  for (let i = 0; i < 30; i++) watched.frame(3 / 60);
  expect(watched.checksum()).toBe(plain.checksum());
});

it("keeps a drag on the timeline going while the game is made anew", async () => {
  let game;
  await inspect(() => <Rect name="mover" onUpdate={(item) => item.x++} />, {}, { ref: (latest) => (game = latest) });
  game.pause();
  while (game.steps < 1000) game.step();
  await expect.poll(() => control("Timeline").max).toBe("1000");
  const { left, top, width } = control("Timeline").getBoundingClientRect();
  const send = (type, share) =>
    cdp().send("Input.dispatchMouseEvent", {
      type,
      ...onPage({ x: left + share * width, y: top + 9 }),
      button: "left",
      buttons: 1,
      clickCount: 1,
    });
  await send("mousePressed", 0.9);
  for (const share of [0.7, 0.2, 0.5]) {
    await send("mouseMoved", share);
    await expect.poll(() => Math.abs(game.find("mover").x - 1000 * share)).toBeLessThan(15);
  }
  await send("mouseReleased", 0.5);
  expect(game.paused).toBe(true);
});

it.each(["light", "dark"])("passes axe-core in every tab, in the %s theme", async (theme) => {
  const { game, box } = await inspect(
    () => (
      <Physics2D>
        <Rect name="hero" tags={["brave"]} width={9} height={9} autofocus behaviors={[repeat(wait(1))]}>
          <Binding input="Space" run={() => {}} />
          <Body />
        </Rect>
      </Physics2D>
    ),
    { theme },
  );
  game.dispatch("hello");
  await expect.poll(() => all("[role=treeitem]")).toHaveLength(3);
  all("[role=treeitem]")[2].dispatchEvent(new Event("pointerdown"));
  await frames();
  game.pause();
  control("Step back").click();
  await expect.poll(() => all(".badge")[0].textContent).toBe("Replay");
  const violations = async (within) =>
    (await axe.run(within)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  for (const tab of all("[role=tab]")) {
    tab.click();
    expect(await violations("[data-playfield-devtools]")).toEqual([]);
  }
  control("Close the inspector").click();
  expect(await violations(box)).toEqual([]);
});

it("makes room for itself beside a game that fills the window", async () => {
  const { canvas } = await mount(() => <Devtools />, {}, "width:100vw;height:100vh");
  const right = () => canvas.getBoundingClientRect().right;
  await expect.poll(right).toBeLessThanOrEqual(all(".panel")[0].getBoundingClientRect().left);
  control("Close the inspector").click();
  await expect.poll(right).toBe(innerWidth);
});

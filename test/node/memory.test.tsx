import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createSignal, For } from "solid-js";
import { follow, Rect } from "solid-playfield";
import { renderGame } from "solid-playfield/testing";
import { expect, it } from "vitest";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

it("lets go of removed items that were looked up by name", async () => {
  const [names, setNames] = createSignal(Array.from({ length: 200 }, (_, i) => `prey${i}`));
  const seen = [];
  const play = await renderGame(() => (
    <For each={names()}>
      {(name) => (
        <>
          <Rect name={name} x={100} width={4} height={4} ref={(item) => seen.push(new WeakRef(item))} />
          <Rect width={4} height={4} behaviors={[follow(name, 10)]} />
        </>
      )}
    </For>
  ));
  play.step();
  setNames([]);
  play.step();
  await setImmediate();
  collectGarbage();
  // Scratch space may still point at a few.
  expect([seen.length, seen.filter((item) => item.deref()).length < 10]).toEqual([200, true]);
});

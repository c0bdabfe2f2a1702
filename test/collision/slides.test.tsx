import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { BroadPhase, Collider, Group, Rect, useCollisions, useUpdate } from "solid-playfield";
import { SpatialGrid } from "solid-playfield/collision";
import { expect, it } from "vitest";
import { start } from "../support/start.js";

const COUNT = 160;
const STEPS = 24;

/** Each does something to one member of the crowd that is more than sliding it, or looks at the crowd. */
const UPSETS = {
  turn: ({ item }) => (item.rotation += 40),
  grow: ({ item }) => (item.scaleX += 1.5),
  widen: ({ item }) => (item.width += 25),
  pause: ({ item }) => (item.paused = !item.paused),
  moveParent: ({ item }) => (item.parent.x += 13.7),
  turnParent: ({ item }) => (item.parent.rotation += 3),
  reshape: ({ setProps }) => setProps({ shape: { radius: 30 } }),
  ignore: ({ setProps }) => setProps({ onCollide: () => "ignore" }),
  addSecond: ({ setTwin }) => setTwin((twin) => !twin),
  stopMost: ({ scene }) => (scene.everyNth = scene.everyNth === 1 ? 5 : 1),
  ask: ({ item, scene }) => scene.log.push(scene.collisions.near(item, 30).map(({ name }) => name)),
};

async function run(upsets, model?) {
  const scene = { log: [], everyNth: 1, collisions: undefined };
  const members = [];
  function Member({ index }) {
    const [props, setProps] = createSignal({});
    const [twin, setTwin] = createSignal(false);
    const slide = (item) => index % scene.everyNth === 0 && (item.x += (index % 9) * 1.3 - 5);
    return (
      <Rect
        ref={(item) => (members[index] = { item, setProps, setTwin, scene })}
        name={`${index}`}
        x={(index * 37.3) % 900}
        y={(index * 91.7) % 700}
        width={12}
        height={12}
        rotation={index % 3 ? undefined : index}
        onUpdate={slide}
      >
        <Collider {...props()} />
        <Show when={twin()}>
          <Collider shape={{ x: 20, radius: 8 }} />
        </Show>
      </Rect>
    );
  }
  const play = await start(() => {
    scene.collisions = useCollisions();
    let step = 0;
    useUpdate(() => {
      step++;
      for (const [when, name, index] of upsets) if (when === step) UPSETS[name](members[index]);
    });
    const family = (first) => Array.from({ length: COUNT / 4 }, (_, index) => <Member index={first + index} />);
    return [model && <BroadPhase model={model} />, [0, 1, 2, 3].map((n) => <Group>{family((n * COUNT) / 4)}</Group>)];
  });
  for (const stream of ["begin$", "end$"]) {
    scene.collisions[stream].subscribe(({ a, b, normal, depth }) =>
      scene.log.push(`${play.game.steps} ${stream} ${a.name} ${b.name} ${normal.x} ${normal.y} ${depth}`),
    );
  }
  play.step(STEPS);
  play.dispose();
  return scene.log;
}

it("gives a crowd the same contacts, to the bit, as a broad phase that takes no short cut", async () => {
  const upset = fc.tuple(
    fc.integer({ min: 2, max: STEPS }),
    fc.constantFrom(...Object.keys(UPSETS)),
    fc.nat(COUNT - 1),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(upset, { minLength: 10, maxLength: 30 }), async (upsets) => {
      const expected = await run(upsets, new SpatialGrid({ width: 900, height: 700, divisions: 10 }));
      expect(expected.length).toBeGreaterThan(10);
      expect(await run(upsets)).toEqual(expected);
    }),
    { seed: 3, numRuns: 25, endOnFailure: true },
  );
}, 30_000);

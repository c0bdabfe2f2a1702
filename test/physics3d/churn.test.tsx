import fc from "fast-check";
import { createSignal, For, Show } from "solid-js";
import { Collider } from "solid-playfield";
import { Box, Capsule, Cylinder, Group3D, Sphere } from "solid-playfield/3d";
import { Body3D, Joint3D } from "solid-playfield/physics3d";
import { expect, it } from "vitest";
import { Floor, simulate, size } from "./support.js";

const SHAPES = [Box, Sphere, Cylinder, Capsule, Box];
const AXES = ["free", "locked", [-1, 1], { motor: { speed: 3, maxForce: 20 } }, { min: 0, softness: 0.2, bounce: 0.5 }];

/** Each is given an item, its body if it has one, its switches, and a number from 0 to 4. */
const CHANGES = [
  (_, __, flip) => flip("item"),
  (_, __, flip) => flip("body"),
  (_, __, flip) => flip("collider"),
  (_, __, flip) => flip("joint"),
  (item) => item && (item.parent.paused = !item.parent.paused),
  (item, _, __, n) => item && (item.scale = n / 2),
  (item, _, __, n) => item?.teleport(n / 2, 1, 0),
  (item, _, __, n) => item && (item.parent.rotationY += 20 * n),
  (_, body, __, n) => body && (body.type = ["dynamic", "static", "kinematic"][n % 3]),
  (_, body) => body && (body.sensor = !body.sensor),
  (_, body, __, n) => body && (body.mass = 1 + 5 * n),
  (_, body, __, n) => body?.applyImpulse({ x: n - 2, y: 2 }, { z: 1 }),
];

const change = fc.record({
  what: fc.nat(CHANGES.length - 1),
  whose: fc.nat(4),
  n: fc.nat(4),
  when: fc.constantFrom("between", "begin", "collide"),
});

it("survives any changes, made between steps or in handlers, and ends every contact that it begins", async () => {
  const property = fc.asyncProperty(fc.array(change, { minLength: 30, maxLength: 30 }), async (changes) => {
    const [off, setOff] = createSignal({});
    const [shown, setShown] = createSignal(true);
    const waiting = { begin: [], collide: [] };
    const act = (when) => () => void waiting[when].pop()?.();
    const { play, log, physics } = await simulate(() => (
      <Show when={shown()}>
        <Floor body={{ friction: 0.5 }} />
        <For each={SHAPES}>
          {(Shape, i) => (
            <Group3D>
              <Show when={!off()[`item ${i()}`]}>
                <Shape name={`${i()}`} x={0.3 * i()} y={0.6 + 1.1 * i()} onCollisionBegin={act("begin")}>
                  <Show when={!off()[`body ${i()}`]} children={<Body3D friction={0.5} restitution={i() / 10} />} />
                  <Show when={!off()[`collider ${i()}`]} children={<Collider onCollide={act("collide")} />} />
                </Shape>
              </Show>
              <Show when={off()[`joint ${i()}`]}>
                <Joint3D
                  a={`${i()}`}
                  b={`${(i() + 1) % 5}`}
                  linear={{ y: AXES[i()] }}
                  angular={{ x: AXES[4 - i()], z: "free" }}
                />
              </Show>
            </Group3D>
          )}
        </For>
      </Show>
    ));
    for (const { what, whose, n, when } of changes) {
      const flip = (part) => setOff((was) => ({ ...was, [`${part} ${whose}`]: !was[`${part} ${whose}`] }));
      const make = () => {
        const item = play.game.find(`${whose}`);
        CHANGES[what](item, item && physics.bodyOf(item), flip, n);
      };
      if (when === "between") make();
      else waiting[when].push(make);
      play.step(2);
      for (const { position, velocity } of physics.native.bodies)
        expect(size(position) + size(velocity)).toBeLessThan(2000);
    }
    waiting.begin.length = waiting.collide.length = 0;
    setShown(false);
    play.step();
    const pairs = (word) =>
      log
        .filter((line) => line.startsWith(word))
        .map((line) => line.slice(word.length))
        .sort();
    expect(pairs("end")).toEqual(pairs("begin"));
    expect(physics.native.bodies).toEqual([]);
    play.dispose();
  });
  await fc.assert(property, { seed: 6, numRuns: 12, endOnFailure: true });
}, 60_000);

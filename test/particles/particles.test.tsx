import fc from "fast-check";
import { batch, createSignal, Show } from "solid-js";
import { Group, Particles, tween } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { near, refusal, start } from "../support/start.js";

async function emitting(props, options?) {
  const play = await start(() => <Particles name="sparks" {...props} />, options);
  return { play, sparks: play.get("sparks") };
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const distances = (sparks) => sparks.positions().map(({ x, y }) => Math.hypot(x, y));

describe("the count", () => {
  it.each([30, 60, 144])("is the rate times the lifetime, at %d steps a second", async (stepRate) => {
    const { play, sparks } = await emitting({ rate: 50, lifetime: 2 }, { stepRate });
    play.advance(1);
    expect(sparks.count).toBe(50);
    play.advance(9);
    expect(sparks.count).toBe(100);
  });

  it("stays true for an hour", async () => {
    const { play, sparks } = await emitting({ rate: 2, lifetime: 300, speed: 1, direction: 0 }, { stepRate: 2 });
    play.advance(3600);
    expect(sparks.count).toBe(600);
    expect(sparks.positions()[0].x).toBeCloseTo(299.5, 3);
  });

  it("follows bursts and the duration", async () => {
    const burst = [{ count: 5 }, { count: 100, at: 0.5, every: 1 }];
    const { play, sparks } = await emitting({ burst, rate: 10, duration: 2, lifetime: 10 });
    const counts = [0, 0.5, 1, 2].map((seconds) => (play.advance(seconds), sparks.count));
    expect(counts).toEqual([5, 110, 220, 225]);
  });

  it("never passes max, and makes room as particles die", async () => {
    const { play, sparks } = await emitting({ rate: 1e9, max: 300, lifetime: [0.1, 1] });
    for (let step = 0; step < 120; step++) {
      play.step();
      expect(sparks.count).toBe(300);
    }
  });

  it("starts full when prewarmed", async () => {
    const { sparks } = await emitting({ rate: 100, lifetime: 3, prewarm: true, direction: 0, speed: 10 });
    expect(sparks.count).toBe(300);
    expect(sparks.positions()[0].x).toBeCloseTo(29.9, 3);
  });

  it("is the same after a long prewarm as after that long a run", async () => {
    const props = { rate: 7, lifetime: 1.5, burst: [{ count: 100 }, { count: 30, at: 0.2, every: 1 }] };
    const [warmed, run] = [await emitting({ ...props, prewarm: 20.5 }), await emitting(props)];
    run.play.advance(20.5);
    expect(warmed.sparks.count).toBe(run.sparks.count);
  });

  it("rises at once on emit, also from ref and while switched off, and falls to 0 on clear", async () => {
    const { sparks } = await emitting({ x: 7, emitting: false, ref: (item) => item.emit(1) });
    sparks.emit(1, { x: 30, y: 40 });
    expect(sparks.positions()).toEqual([
      { x: 7, y: 0 },
      { x: 30, y: 40 },
    ]);
    sparks.clear();
    expect(sparks.count).toBe(0);
  });
});

describe("onEnd", () => {
  it("comes once, as the last particle of the last burst dies, and may unmount the emitter", async () => {
    const [shown, setShown] = createSignal(true);
    const onEnd = vi.fn(() => setShown(false));
    const burst = [{ count: 3 }, { count: 3, at: 1 }];
    const play = await start(() => (
      <Show when={shown()} children={<Particles {...{ burst, onEnd }} lifetime={0.5} />} />
    ));
    play.step(89);
    expect(onEnd).not.toHaveBeenCalled();
    play.step();
    expect(play.game.stats.items).toBe(0);
    play.advance(1);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  it("waits for a flow to be switched off, and comes again after each new start", async () => {
    const onEnd = vi.fn();
    const { play, sparks } = await emitting({ rate: 1, lifetime: 0.1, onEnd });
    play.advance(3.5);
    expect(onEnd).not.toHaveBeenCalled();
    sparks.emitting = false;
    play.advance(1);
    sparks.emit(0);
    play.advance(1);
    expect(onEnd.mock.calls).toEqual([[{ item: sparks }], [{ item: sparks }]]);
  });
});

describe("motion", () => {
  it("agrees with small steps of the equation of motion, through a change of the forces", async () => {
    const forces = fc.record({
      gravity: fc.record({ x: fc.integer({ min: -500, max: 500 }), y: fc.integer({ min: -500, max: 500 }) }),
      drag: fc.constantFrom(0, 1e-6, 0.3, 8),
    });
    const property = fc.asyncProperty(forces, forces, async (...both) => {
      const { play, sparks } = await emitting({ burst: 1, lifetime: 5, speed: 200, direction: 30 });
      const place = { x: 0, y: 0 };
      const velocity = { x: 200 * Math.cos(Math.PI / 6), y: 100 };
      for (const { gravity, drag } of both) {
        Object.assign(sparks, { gravity, drag });
        play.advance(0.5);
        for (let i = 0, dt = 1e-5; i < 50_000; i++) {
          for (const axis of ["x", "y"]) {
            velocity[axis] += (gravity[axis] - drag * velocity[axis]) * dt;
            place[axis] += velocity[axis] * dt;
          }
        }
      }
      expect(sparks.positions()).toEqual([near(place, 1)]);
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });

  it("spreads a trail evenly along the emitter's way, but not along a teleport", async () => {
    const { play, sparks } = await emitting({ rate: 240, speed: 0, onUpdate: (item) => (item.x += 40) });
    play.step(2);
    expect(sparks.positions()).toEqual([10, 20, 30, 40, 50, 60, 70, 80].map((x) => near({ x, y: 0 }, 3)));
    sparks.onUpdate = (item) => item.teleport(500, 0);
    play.step();
    expect(sparks.positions().slice(8)).toEqual(Array(4).fill({ x: 500, y: 0 }));
  });

  it.each([
    ["world", { x: 100, y: 20 }],
    ["local", { x: 10, y: 0 }],
  ])("is in %s space under a turned, scaled parent", async (space, expected) => {
    const play = await start(() => (
      <Group x={100} rotation={90} scale={2}>
        <Particles name="sparks" space={space} burst={1} direction={0} speed={20} />
      </Group>
    ));
    play.advance(0.5);
    expect(play.get("sparks").positions()).toEqual([near(expected, 3)]);
  });

  it("fills a disc evenly, keeps to an edge, and flies outward from it", async () => {
    const disc = await emitting({ burst: 4000, area: { radius: 30 } });
    expect(mean(distances(disc.sparks))).toBeCloseTo(20, 0);
    const ring = await emitting({ burst: 50, area: { radius: 30, edge: true }, direction: "outward", speed: [20, 20] });
    ring.play.advance(0.5);
    for (const distance of distances(ring.sparks)) expect(distance).toBeCloseTo(40, 3);
    const frame = await emitting({ burst: 4000, area: { width: 60, height: 20, edge: true } });
    const points = frame.sparks.positions();
    expect(points.every(({ x, y }) => Math.max(Math.abs(x) / 30, Math.abs(y) / 10) === 1)).toBe(true);
    expect(mean(points.map(({ y }) => +(Math.abs(y) === 10)))).toBeCloseTo(0.75, 1);
  });

  it("freezes under a paused group, and carries on", async () => {
    const { play, sparks } = await emitting({ rate: 10, lifetime: 5, direction: 0 });
    play.advance(1);
    const before = sparks.positions();
    sparks.paused = true;
    play.advance(10);
    expect(sparks.positions()).toEqual(before);
    sparks.paused = false;
    play.advance(1);
    expect([sparks.count, sparks.positions()[0]]).toEqual([20, near({ x: 190, y: 0 }, 3)]);
  });
});

describe("random numbers", () => {
  it("are not the game's", async () => {
    const [{ play }, plain] = [await emitting({ rate: 500 }), await start(() => {})];
    play.advance(1);
    expect(play.game.random.next()).toBe(plain.game.random.next());
  });

  it("follow from the game's seed, or from the emitter's own", async () => {
    const scatter = async (props, seed) =>
      (await emitting({ burst: 3, area: { radius: 9 }, ...props }, { seed })).sparks.positions();
    expect(await scatter({}, 1)).toEqual(await scatter({}, 1));
    expect(await scatter({}, 1)).not.toEqual(await scatter({}, 2));
    expect(await scatter({ seed: "a" }, 1)).toEqual(await scatter({ seed: "a" }, 2));
  });

  it("differ between emitters", async () => {
    const play = await start(() => [0, 1].map(() => <Particles name="twin" burst={1} area={{ radius: 9 }} />));
    const [one, other] = play.getAll("twin");
    expect(one.positions()).not.toEqual(other.positions());
  });
});

describe("props", () => {
  it("fires the burst again where the same change has put the emitter", async () => {
    const [[on, setOn], [x, setX]] = [createSignal(false), createSignal(0)];
    const play = await start(() => <Particles name="sparks" emitting={on()} x={x()} burst={1} />);
    batch(() => (setOn(true), setX(50)));
    expect(play.get("sparks").positions()).toEqual([{ x: 50, y: 0 }]);
  });

  it("are fields, which a tween can move", async () => {
    const { play, sparks } = await emitting({ lifetime: 9, behaviors: [tween({ rate: 120 }, 1)] });
    play.advance(1);
    expect([sparks.rate, sparks.count]).toEqual([120, 61]);
  });

  it.each([
    ["rate", -1],
    ["burst", 1.5],
    ["burst", "many"],
    ["burst", { count: 1, every: 0 }],
    ["burst", [null]],
    ["max", 2e6],
    ["duration", NaN],
    ["prewarm", 1e9],
    ["space", "screen"],
    ["area", { size: 3 }],
    ["area", { width: 3 }],
    ["lifetime", [1]],
    ["lifetime", [1, 2, 3]],
    ["speed", { min: 1, max: 2 }],
    ["direction", "up"],
    ["size", [-1, 1]],
    ["gravity", 100],
    ["drag", -1],
    ["color", []],
    ["color", ["red", "bleu"]],
    ["sizeOverLife", 2],
    ["opacityOverLife", () => NaN],
    ["colorOverLife", "red"],
    ["shape", "star"],
    ["frame", []],
    ["animation", 3],
    ["onEnd", "stop"],
  ])("refuses a %s of %j", async (name, value) => {
    const error = await refusal(() => emitting({ [name]: value }));
    expect(error.code).toBe("bad-prop");
    expect(error.message).toContain(`<Particles name="sparks"> ${name}`);
  });

  it("refuses a bad call of emit", async () => {
    const { sparks } = await emitting({});
    expect((await refusal(() => sparks.emit(-1))).code).toBe("bad-argument");
    expect((await refusal(() => sparks.emit(1, { x: 1 }))).message).toMatch(/emit: at must be/);
  });
});

describe("starting and ending", () => {
  it("fires one burst when it is switched off and on again within one change", async () => {
    const { sparks } = await emitting({ burst: 10 });
    batch(() => {
      sparks.emitting = false;
      sparks.emitting = true;
    });
    expect(sparks.count).toBe(20);
  });

  it("clears what was emitted before it had mounted", async () => {
    const { sparks } = await emitting({ ref: (item) => (item.emit(5), item.clear()) });
    expect(sparks.count).toBe(0);
  });

  it.each([
    { rate: 50, duration: 1, prewarm: 3 },
    { rate: 0.5, duration: 1 },
    { burst: { count: 5, at: 0.5 }, prewarm: 3 },
  ])("ends once with %j, though no particle is ever seen", async (props) => {
    let ends = 0;
    const { play } = await emitting({ ...props, onEnd: () => ends++ });
    play.advance(3);
    expect(ends).toBe(1);
  });
});

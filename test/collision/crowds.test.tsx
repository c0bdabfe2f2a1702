import { createSignal, For, Show } from "solid-js";
import { Circle, Collider, useCollisions, type Collisions, type Item } from "solid-playfield";
import { createTilemap, Tilemap } from "solid-playfield/tilemap";
import { expect, it } from "vitest";
import { start } from "../support/start.js";

const RADIUS = 9;
const SIDES = {
  bullet: { layer: "bullet", mask: ["ship", "rock"] },
  ship: { layer: "ship", mask: undefined },
  rock: { layer: "rock", mask: ["rock", "bullet"] },
  // On the bullets' layer, with another mask of the same length.
  dud: { layer: "bullet", mask: ["ship", "nothing"] },
};
type Side = keyof typeof SIDES;

const allows = (one: Side, other: Side) => SIDES[one].mask?.includes(SIDES[other].layer) ?? true;
const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

/** 400 circles that fly about, nearly all of them bullets, and whose sides and presence can be changed. */
async function startCrowd() {
  const first = (index: number) => (["ship", "rock", "dud"] as const)[index % 40] ?? "bullet";
  const [sideOf, setSideOf] = createSignal<(index: number) => Side | undefined>(first);
  const items: Item[] = [];
  let collisions!: Collisions;
  const play = await start(() => {
    collisions = useCollisions();
    return (
      <For each={Array.from({ length: 400 }, (_, index) => index)}>
        {(index) => (
          <Circle
            ref={(item) => (items[index] = item)}
            x={(index * 37) % 400}
            y={(index * 91) % 300}
            radius={RADIUS}
            onUpdate={(item) => {
              item.x = (item.x + 1 + (index % 7) * 1.37) % 400;
              item.y = (item.y + 1 + (index % 11) * 0.83) % 300;
            }}
          >
            <Show when={sideOf()(index)}>{(side) => <Collider {...SIDES[side()]} />}</Show>
          </Circle>
        )}
      </For>
    );
  });
  // From the events, since a query would change how the crowd is searched.
  const touching = new Set<string>();
  const nameOf = ({ a, b }) => [items.indexOf(a), items.indexOf(b)].sort((one, other) => one - other).join();
  collisions.begin$.subscribe((pair) => touching.add(nameOf(pair)));
  collisions.end$.subscribe((pair) => touching.delete(nameOf(pair)));

  function expectTrueContacts(steps: number) {
    for (let step = 0; step < steps; step++) {
      play.step();
      const sides = items.map((_, index) => sideOf()(index));
      const expected = sides.flatMap((one, a) =>
        sides.flatMap((other, b) => {
          const meet = a < b && one && other && allows(one, other) && allows(other, one);
          return meet && distance(items[a], items[b]) <= 2 * RADIUS ? [`${a},${b}`] : [];
        }),
      );
      expect(expected.length).toBeGreaterThan(10);
      expect([...touching].sort()).toEqual(expected.sort());
    }
  }
  return { play, items, collisions, first, setSideOf, expectTrueContacts };
}

it("finds just the contacts that masks allow in a crowd, as its layers and members change", async () => {
  const { first, setSideOf, expectTrueContacts } = await startCrowd();
  expectTrueContacts(4);
  setSideOf(() => (index) => (index % 3 ? first(index) : undefined));
  expectTrueContacts(3);
  // Now every pair meets.
  setSideOf(() => () => "ship");
  expectTrueContacts(4);
  setSideOf(() => (index) => first(index + 1));
  expectTrueContacts(4);
});

it("finds them where both sides are more than 32, and where a side meets itself", async () => {
  const { setSideOf, expectTrueContacts } = await startCrowd();
  setSideOf(() => (index) => (index % 8 === 0 ? "rock" : "bullet"));
  expectTrueContacts(10);
});

it("answers queries on such a crowd, however long ago the last one was", async () => {
  const { play, items, collisions } = await startCrowd();
  const centre = { x: 200, y: 150 };
  for (const steps of [20, 1, 1, 20]) {
    play.step(steps);
    expect(collisions.near(centre, 50)).toEqual(items.filter((item) => distance(item, centre) <= 50 + RADIUS));
  }
  play.step(20);
  const hits = collisions.castRayAll({ x: -50, y: 150 }, { x: 500, y: 0 }).map(({ item }) => item);
  expect(new Set(hits)).toEqual(new Set(items.filter(({ y }) => Math.abs(y - 150) <= RADIUS)));
});

it("lets a crowd meet itself and a map that shares its layer", async () => {
  const sheet = new URL("../../examples/art/robot.png", import.meta.url);
  const map = createTilemap({ sheet, tileWidth: 16, rows: ["#"], legend: { "#": 0 } });
  const met = new Set<string>();
  const [crowded, setCrowded] = createSignal(false);
  const play = await start(() => (
    <>
      <Tilemap src={map} solid />
      {/* Twins, in a row that starts on the map's one tile. */}
      <For each={Array.from({ length: crowded() ? 200 : 0 }, (_, index) => index)}>
        {(index) => (
          <Circle
            name={`${index}`}
            x={8 + 100 * (index >> 1)}
            y={8}
            radius={4}
            onCollisionBegin={({ other }) => met.add(`${index} ${other.kind === "Circle" ? other.name : "map"}`)}
          >
            <Collider />
          </Circle>
        )}
      </For>
    </>
  ));
  play.step();
  setCrowded(true);
  play.step();
  const twins = Array.from({ length: 200 }, (_, index) => `${index} ${index ^ 1}`);
  expect(met).toEqual(new Set([...twins, "0 map", "1 map"]));
});

import fc from "fast-check";
import { JSDOM } from "jsdom";
import { batch, createMemo, createSignal, For, onCleanup, Show } from "solid-js";
import { createStore } from "solid-js/store";
import { createCollection, Each, emptyCollection, Group, Rect, Text } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const parseXml = (text) => new JSDOM(text, { contentType: "application/xml" }).window.document.documentElement;
const Tile = (props) => <Rect width={9} height={9} {...props} />;

/** Each makes one change to a collection and to an array, and gives what both answer. */
const CHANGES = {
  add: (c, a, member) => [c.add(member), void a.push(member)],
  addAll: (c, a) => [c.addAll(c), void a.push(...a)],
  insert: (c, a, member, i) => [c.insert(i, member), void a.splice(i, 0, member)],
  remove: (c, a, member) => [c.remove(member), a.includes(member) ? a.splice(a.indexOf(member), 1)[0] : undefined],
  removeAt: (c, a, _, i) => [c.removeAt(i), a.splice(i, 1)[0]],
  replace: (c, a, member) => [
    c.replace(member, 0),
    a.includes(member) ? a.splice(a.indexOf(member), 1, 0)[0] : undefined,
  ],
  replaceAt: (c, a, member, i) => [c.replaceAt(i, member), a.splice(i, 1, member)[0]],
  truncate: (c, a, size) => [c.truncate(size).toArray(), a.splice(size)],
  sort: (c, a) => [c.sort(), void a.sort((x, y) => x - y)],
  sortByParity: (c, a) => [c.sort((x, y) => (x % 2) - (y % 2)), void a.sort((x, y) => (x % 2) - (y % 2))],
};

it("changes as an array does, and <Each> and <For> show it in that order, to queries and to the pointer", async () => {
  const kinds = fc.constantFrom("add", "add", "add", "remove", ...Object.keys(CHANGES));
  const check = async (changes) => {
    const [collection, array, clicked] = [createCollection(), [], []];
    const play = await start(() => [
      <Group
        name="for"
        visible={false}
        children={<For each={collection.toArray()}>{(n) => <Group name={`${n}`} />}</For>}
      />,
      <Group name="each" onClick={({ target }) => clicked.push(target.name)}>
        <Tile name="back" />
        <Each of={collection}>{(n) => <Tile name={`${n}`} />}</Each>
      </Group>,
    ]);
    for (const [kind, member, index] of changes) {
      const [got, expected] = CHANGES[array.length > 0 ? kind : "add"](collection, array, member, index % array.length);
      expect(got).toEqual(expected);
      expect([[...collection], collection.size, collection.has(member)]).toEqual([
        array,
        array.length,
        array.includes(member),
      ]);
      play.click({ x: 1, y: 1 });
      play.step();
      const names = ["back", ...array.map(String)];
      expect([clicked.pop(), play.game.stats.items]).toEqual([names.at(-1), 3 + 2 * array.length]);
      expect(["each", "for"].map((name) => play.get(name).children.map((child) => child.name))).toEqual([
        names,
        names.slice(1),
      ]);
    }
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(kinds, fc.nat(12), fc.nat()), { maxLength: 25, size: "max" }), check),
    { numRuns: 60 },
  );
});

describe("a collection", () => {
  it("makes copies that share members and nothing else", () => {
    const source = createCollection([1, 2, 3]);
    const copies = [source.clone(), source.concat([4]), source.slice(1, 2), source.filter((_, index) => index !== 1)];
    source.clear();
    expect(copies.map((copy) => copy.toArray())).toEqual([[1, 2, 3], [1, 2, 3, 4], [2], [1, 3]]);
  });

  it("walks either way, stops on false, and skips what is removed on the way", () => {
    const collection = createCollection([1, 2, 3, 4, 5]);
    const seen = [];
    collection.forEach(
      (member) => (seen.push(member), collection.remove(2), collection.add(9), member < 4 ? undefined : false),
    );
    expect(seen).toEqual([1, 3, 4]);
    expect([...collection.slice(0, 3).reversed()]).toEqual([4, 3, 1]);
  });

  it("destroys members only in cleanUp", () => {
    const member = { dispose: vi.fn() };
    createCollection([member]).clear();
    expect(member.dispose).not.toHaveBeenCalled();
    createCollection([member, 5, member]).cleanUp();
    expect(member.dispose).toHaveBeenCalledOnce();
  });

  it.each([
    (c) => c.get(2),
    (c) => c.get(0.5),
    (c) => c.removeAt(-1),
    (c) => c.replaceAt(2, 0),
    (c) => c.insert(2, 0),
    (c) => c.addAll("ab"),
    () => emptyCollection.add(1),
  ])("refuses %s", async (misuse) => {
    const collection = createCollection([1, 2]);
    await refusal(() => misuse(collection));
    expect([collection.toArray(), emptyCollection.size]).toEqual([[1, 2], 0]);
  });
});

describe("<Each>", () => {
  it("mounts and unmounts only the member that came or went, from callbacks and batches too", async () => {
    const log = [];
    const members = createCollection(["a", "b", "c"]);
    const Member = (props) => {
      log.push(`+${props.name}`);
      onCleanup(() => log.push(`-${props.name}`));
      return (
        <Group
          onUpdate={() => (
            log.push(props.name),
            props.name === "a" && (members.remove("b"), members.add("d"), members.remove("a"))
          )}
        />
      );
    };
    const play = await start(() => <Each of={members}>{(name) => <Member name={name} />}</Each>);
    play.step(2);
    batch(() => (members.sort((x, y) => (x < y ? 1 : -1)), members.add("e"), members.remove("e")));
    play.dispose();
    members.add("late");
    expect(log.join(" ")).toBe("+a +b +c a -b +d -a c c d -c -d");
  });

  it("follows a new collection, rows that change, nested rows, zIndex, and a member that removes itself as it mounts", async () => {
    const inner = createCollection();
    const [outer, setOuter] = createSignal(createCollection(["old"]));
    const [shown, setShown] = createSignal(false);
    let top;
    const play = await start(() => (
      <Group onClick={({ target }) => (top = target.name)}>
        <Each of={outer()}>
          {(name) => [
            <Tile name={name} />,
            <Show when={shown()} children={<Tile name="extra" />} />,
            <Each of={inner}>{(deep) => (deep === "shy" && inner.remove(deep), (<Tile name={deep} />))}</Each>,
          ]}
        </Each>
      </Group>
    ));
    const acts = [
      () => {},
      () => setOuter(createCollection(["new"])),
      () => setShown(true),
      () => inner.addAll(["deep", "shy"]),
      () => inner.clear(),
      () => (play.get("new").zIndex = 1),
    ];
    expect(acts.map((act) => (act(), play.click({ x: 1, y: 1 }), play.step(), top))).toEqual([
      "old",
      "new",
      "extra",
      "deep",
      "extra",
      "new",
    ]);
    expect(play.game.stats.items).toBe(3);
  });

  it("shows a batch only when it is whole", async () => {
    const ids = createCollection();
    const [places, setPlaces] = createStore({});
    const Member = (props) => {
      const x = createMemo(() => places[props.id].x);
      return <Group name={props.id} x={x()} />;
    };
    const play = await start(() => <Each of={ids}>{(id) => <Member id={id} />}</Each>);
    batch(() => (ids.add("a"), setPlaces("a", { x: 5 })));
    expect(play.get("a").x).toBe(5);
    batch(() => (setPlaces("a", undefined), ids.remove("a")));
    play.step();
    expect(play.game.stats.items).toBe(0);
  });

  it("keeps its rows when given something else, and takes the next collection", async () => {
    const [of, setOf] = createSignal(createCollection(["a"]));
    const play = await start(() => <Each of={of()}>{(name) => <Group name={name} />}</Each>);
    setOf(undefined);
    expect([(await refusal(play.step)).code, play.getAll("a").length]).toEqual(["bad-prop", 1]);
    setOf(createCollection(["b"]));
    expect(play.game.root.children.map(({ name }) => name)).toEqual(["b"]);
  });

  it("refuses an array", async () => {
    expect((await refusal(() => start(() => <Each of={[1]}>{() => <Group />}</Each>))).message).toContain("use <For>");
  });
});

it("toXML nests and indents, and any text survives a parser", async () => {
  const text = '<b a="1">&amp;\n\t😀</b>';
  const play = await start(() => <Group name="level" tags={["a"]} children={<Text x={1.5} text={`${text}\0`} />} />);
  const xml = play.get("level").toXML();
  expect(xml).toMatch(/^<Group name="level" .*>\n {2}<Text .*\/>\n<\/Group>$/);
  const bag = parseXml(createCollection([play.get("level"), { n: 1 }, 5n, () => {}], "bag").toXML());
  const read = (selector, name) => bag.querySelector(selector).getAttribute(name);
  expect([bag.getAttribute("name"), read("Text", "text"), read("Text", "x"), read("Member", "value")]).toEqual([
    "bag",
    `${text}\ufffd`,
    "1.5",
    '{"n":1}',
  ]);
});

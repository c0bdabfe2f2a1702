import fc from "fast-check";
import {
  createContext,
  createResource,
  createSignal,
  ErrorBoundary,
  For,
  Index,
  Match,
  Show,
  Suspense,
  Switch,
  useContext,
} from "solid-js";
import { after, Circle, Collider, Group, Rect, Text, useUpdate } from "solid-playfield";
import { describe, expect, it, vi } from "vitest";
import { start } from "../support/start.js";

const names = (item) => item.children.map((child) => child.name);

describe("JSX order is the tree's order", () => {
  it("through any change to a keyed list, which remounts nothing", async () => {
    const [list, setList] = createSignal([]);
    const play = await start(() => (
      <>
        <Rect name="first" />
        <For each={list()}>{(name) => <Rect name={name} />}</For>
        <Rect name="last" />
      </>
    ));
    fc.assert(
      fc.property(fc.shuffledSubarray([..."ABCDEFG"]), (next) => {
        const stayers = play.game.root.children.filter((item) => next.includes(item.name));
        setList(next);
        expect(names(play.game.root)).toEqual(["first", ...next, "last"]);
        expect(play.game.stats.items).toBe(next.length + 2);
        for (const item of stayers) expect(play.get(item.name)).toBe(item);
      }),
    );
  });

  it("through Show, Switch, Index, context and users' components", async () => {
    const Theme = createContext("none");
    const Themed = () => <Rect name={useContext(Theme)} />;
    const Panel = (props) => <Group name="panel">{props.children}</Group>;
    const [count, setCount] = createSignal(0);
    const play = await start(() => (
      <Theme.Provider value="dark">
        <Panel>
          <Show when={count() > 0} children={<Themed />} />
          <Index each={Array(count()).fill("dot")}>{(name) => <Circle name={name()} />}</Index>
          {count() && <Rect name="and" />}
          <Switch fallback={<Rect name="other" />}>
            <Match when={count() === 2} children={<Rect name="two" />} />
          </Switch>
        </Panel>
      </Theme.Provider>
    ));
    expect(names(play.get("panel"))).toEqual(["other"]);
    setCount(2);
    expect(names(play.get("panel"))).toEqual(["dark", "dot", "dot", "and", "two"]);
  });
});

it("gives an item to its ref before its children are made", async () => {
  let parent;
  const Child = () => <Rect name={`child of ${parent.name}`} />;
  const play = await start(() => <Group name="mother" ref={parent} children={<Child />} />);
  expect(play.get("child of mother").parent).toBe(parent);
});

it("finds items by id, name and tag, but only while they are in the tree", async () => {
  const [shown, setShown] = createSignal(true);
  const play = await start(() => (
    <Group name="twin">
      <Show when={shown()} children={<Rect name="twin" tags={["inner"]} />} />
    </Group>
  ));
  const { game } = play;
  const [outer, inner] = game.findAll("twin");
  expect(inner.id).not.toBe(outer.id);
  expect(game.getById(inner.id)).toBe(inner);
  expect(game.find({ name: "twin", tag: "inner" })).toBe(inner);
  setShown(false);
  expect([game.getById(inner.id), game.find({ tag: "inner" }), inner.parent]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it("holds back what Suspense has made but does not show", async () => {
  const acted = vi.fn();
  const [level, setLevel] = createSignal(1);
  let resolve;
  const Late = () => {
    const [text] = createResource(level, () => new Promise((done) => (resolve = done)));
    useUpdate(() => acted("hook"));
    after(0.01, () => acted("timer"));
    return <Text name="late" text={text() ?? ""} onUpdate={() => acted("item")} children={<Collider />} />;
  };
  const play = await start(() => (
    <>
      <Circle radius={50} onCollisionBegin={() => acted("collision")} children={<Collider />} />
      <Suspense fallback={<Rect name="spinner" />} children={<Late />} />
    </>
  ));
  play.step(10);
  expect(names(play.game.root)).toEqual(["Unnamed", "spinner"]);
  expect(acted).not.toHaveBeenCalled();
  resolve("here");
  await vi.waitFor(() => play.get("late"));
  play.step();
  expect(acted.mock.calls.flat()).toEqual(["timer", "hook", "item", "collision"]);
  setLevel(2);
  play.step(10);
  expect(acted).toHaveBeenCalledTimes(4);
  resolve("again");
  await vi.waitFor(() => play.get("late"));
  play.step();
  expect(acted.mock.calls.flat().slice(4)).toEqual(["hook", "item", "collision"]);
});

it("lets an ErrorBoundary among items replace a part that fails to mount", async () => {
  const play = await start(() => (
    <>
      <ErrorBoundary fallback={(error) => <Text name="sorry" text={error.code} />}>
        <Circle radius={-1} />
      </ErrorBoundary>
      <Rect name="sibling" />
    </>
  ));
  expect(names(play.game.root)).toEqual(["sorry", "sibling"]);
  expect(play.get("sorry").text).toBe("bad-prop");
});

it("moves one item between two parents, and back", async () => {
  const [left, setLeft] = createSignal(true);
  const hits = [];
  const play = await start(() => {
    const token = <Rect name="token" width={9} height={9} />;
    const onClick = ({ item }) => hits.push(item.name);
    return [
      <Group name="left" onClick={onClick} children={[<Rect />, <Show when={left()} children={token} />]} />,
      <Group name="right" x={100} onClick={onClick} children={<Show when={!left()} children={token} />} />,
    ];
  });
  for (const value of [false, true]) {
    setLeft(value);
    for (const x of [0, 100]) play.click({ x, y: 0 });
    play.step();
  }
  expect([hits, play.game.stats.items]).toEqual([["right", "left"], 4]);
});

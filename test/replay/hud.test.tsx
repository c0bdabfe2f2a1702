// @vitest-environment jsdom
import { createSignal } from "solid-js";
import { createMemoryStorage, createSave, Hud, Saves, Text, useUpdate } from "solid-playfield";
import { createTcp } from "solid-playfield/retro";
import { createPeer } from "solid-playfield/testing";
import { expect, it } from "vitest";
import { fileOf, INITIAL, KEY } from "../saves/helpers.jsx";
import { start } from "../support/start.js";
import { rerun } from "./support.js";

it("a game replays without its <Hud>, as in Node, though that has a save and a connection of its own", async () => {
  const storage = createMemoryStorage({ [KEY]: fileOf({ ...INITIAL, coins: 42 }) });
  const peer = createPeer((connection) => connection.send(connection.target));
  const Chat = () => {
    createSave({ name: "settings", initial: { volume: 1 } });
    void createTcp({ bridge: peer }).connect("chat:1");
    return <p />;
  };
  const Level = () => {
    const save = createSave({ name: "quest", initial: INITIAL });
    const tcp = createTcp({ bridge: peer });
    const [heard, setHeard] = createSignal("");
    void tcp.connect("scores:2");
    useUpdate(() => setHeard((text) => text + tcp.readText()));
    return <Text name="status" text={`${save.data.coins} ${heard()}`} />;
  };
  const play = await start(() => (
    <Saves storage={storage}>
      <Hud children={<Chat />} />
      <Level />
    </Saves>
  ));
  play.step(5);
  const { divergedAt, play: again } = await rerun(Level, play.game.recording());
  const { text, id } = again.get("status");
  expect([divergedAt, text, id]).toEqual([undefined, "42 scores:2", play.get("status").id]);
});

it("and though that peeks into the slots of the scene's save", async () => {
  const storage = createMemoryStorage({ "playfield:quest:rich": fileOf({ ...INITIAL, coins: 42 }) });
  const Level = (props) => {
    const save = createSave({ name: "quest", initial: INITIAL, storage });
    const menu = props.hud && <Hud children={<p>{save.peek("rich").coins}</p>} />;
    save.switchTo("rich");
    return [menu, <Text name="purse" text={`${save.data.coins}`} />];
  };
  const play = await start(() => <Level hud />);
  play.step();
  const { divergedAt, play: again } = await rerun(Level, play.game.recording());
  expect([divergedAt, again.get("purse").text]).toEqual([undefined, "42"]);
});

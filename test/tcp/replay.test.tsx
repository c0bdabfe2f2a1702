import { onMount } from "solid-js";
import { after, Rect, useStream, useUpdate } from "solid-playfield";
import { createTcp } from "solid-playfield/retro";
import { createPeer, replay } from "solid-playfield/testing";
import { expect, it, onTestFinished } from "vitest";
import { start } from "../support/start.js";
import { eventually, startBridge, startServer } from "./loopback.js";

/** A game whose one item shows when each byte, and each change of status, came. */
function caller(bridge, target) {
  const seen = { text: "", tcp: undefined };
  const scene = () => {
    let item;
    const tcp = (seen.tcp = createTcp({ bridge, timeout: 30 }));
    seen.text = "";
    onMount(() => tcp.connect(target).then(() => tcp.send("hello")));
    useUpdate(() => {
      seen.text += tcp.readText(3);
      item.x = (item.x * 31 + seen.text.length + tcp.status()) % 9973;
    });
    return <Rect ref={item} width={1} height={1} />;
  };
  return { scene, seen };
}

async function replayed(scene, play) {
  const result = await replay(scene, JSON.stringify(play.game.recording()));
  onTestFinished(result.play.dispose);
  expect([result.divergedAt, result.play.checksum()]).toEqual([undefined, play.checksum()]);
  return result.play;
}

it("a game that talked through the bridge replays, and opens no socket", async () => {
  const server = await startServer((socket) => socket.once("data", (bytes) => socket.end(`${bytes}, wörld`)));
  const { scene, seen } = caller((await startBridge(server.target)).url, server.target);
  const play = await start(scene);
  await eventually(() => expect((play.step(), seen.tcp.status())).toBe(136));
  await replayed(scene, play);
  expect([seen.text, seen.tcp.status(), server.sockets.length]).toEqual(["hello, wörld", 136, 1]);
});

it("a connection that is still open as the replay ends is reset", async () => {
  const peer = createPeer((connection) => connection.send("welcome"));
  const { scene, seen } = caller(peer, "localhost:23");
  const play = await start(scene);
  play.step(5);
  const after = await replayed(scene, play);
  expect([seen.text, seen.tcp.status(), peer.connections.length]).toEqual(["welcome", 1, 1]);
  after.step();
  expect(seen.tcp.status()).toBe(204);
});

it("a peer's answer and the callbacks of failed connects come in the same order in a replay", async () => {
  const peer = createPeer((connection) => connection.send("welcome"));
  const scene = () => {
    let item;
    const tcp = createTcp({ bridge: peer });
    const note = (what) => (item.name += ` ${what}`);
    useStream(tcp.data$, () => note("bytes"));
    after(0.01, () => ["bad", "a:1", "a:2"].forEach((to) => tcp.connect(to).then(note, () => note("failed"))));
    return <Rect ref={item} />;
  };
  const play = await start(scene);
  play.step();
  await eventually(() => expect(play.game.root.children[0].name.split(" ")).toHaveLength(5));
  await replayed(scene, play);
});

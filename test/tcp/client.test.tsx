import fc from "fast-check";
import { createEffect, createRoot, createSignal, Show } from "solid-js";
import { Group, script, useStream, useUpdate } from "solid-playfield";
import { createTcp, type Tcp } from "solid-playfield/retro";
import { createPeer } from "solid-playfield/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { refusal, start } from "../support/start.js";

const ADDRESS = "localhost:6502";
const upTo = (count) => Uint8Array.from({ length: count }, (_, index) => index % 251);

/** With no game. */
async function connected(options = {}) {
  const peer = createPeer();
  const tcp = createTcp({ bridge: peer, ...options });
  await tcp.connect(ADDRESS);
  const arrive = async (data) => void (await peer.connection.send(data));
  return { tcp, peer, arrive };
}

async function inGame(use = (_tcp: Tcp) => undefined, { peer = createPeer(), ...options } = {}) {
  let tcp;
  const play = await start(() => use((tcp = createTcp({ bridge: peer, ...options }))));
  return { tcp: tcp as Tcp, peer, play };
}

const counts = (tcp) => [tcp.bufferLength(), tcp.bytesWaiting()];

describe("connect", () => {
  it.each([
    ["N:TCP://localhost:6502/", "localhost:6502"],
    ["n3:tcp://LocalHost:06502", "localhost:6502"],
    ["N:TCP://localhost/", "localhost:23"],
    [" 127.0.0.1:80 ", "127.0.0.1:80"],
    ["[::1]:7", "[::1]:7"],
  ])("takes %j", async (address, target) => {
    const peer = createPeer();
    expect([await createTcp({ bridge: peer }).connect(address), peer.connection.target]).toEqual([1, target]);
  });

  it.each(["N:UDP://localhost:1/", "N:HTTP://localhost/", "localhost", "localhost:0", "a:65536", "a b:1", "", 7])(
    "refuses %j with 165",
    async (address) => {
      const peer = createPeer();
      const tcp = createTcp({ bridge: peer });
      expect([(await refusal(() => tcp.connect(address))).status, tcp.status(), peer.connections]).toEqual([
        165,
        165,
        [],
      ]);
    },
  );

  it("closes the open connection and empties the buffer first, and hears no more of that one", async () => {
    const { tcp, peer, arrive } = await connected();
    await arrive(upTo(300));
    tcp.poll();
    peer.connection.send("late");
    await tcp.connect(ADDRESS);
    expect([counts(tcp), peer.connections.map((one) => one.connected)]).toEqual([
      [0, 0],
      [false, true],
    ]);
  });

  it("rejects when it is refused, or overtaken", async () => {
    const peer = createPeer();
    const tcp = createTcp({ bridge: peer });
    peer.refuseNext();
    expect((await refusal(() => tcp.connect(ADDRESS))).status).toBe(200);
    const [first, second] = [tcp.connect(ADDRESS), tcp.connect(ADDRESS)];
    expect([tcp.connecting(), (await refusal(() => first)).status, await second]).toEqual([true, 207, 1]);
  });

  it("gives 201 where the browser forbids the socket, as it does ws: on an HTTPS page", async () => {
    vi.stubGlobal("WebSocket", function () {
      throw new Error("An insecure WebSocket connection may not be initiated.");
    });
    onTestFinished(() => void vi.unstubAllGlobals());
    const error = await refusal(() => createTcp({ bridge: "ws://localhost:6502" }).connect(ADDRESS));
    expect([error.status, error.message]).toEqual([201, expect.stringContaining("insecure")]);
  });

  it("gives up after 5 seconds by default", async () => {
    vi.stubGlobal(
      "WebSocket",
      class {
        close() {}
      },
    );
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
    const tcp = createTcp({ bridge: "ws://localhost:6502" });
    void tcp.connect(ADDRESS);
    await vi.advanceTimersByTimeAsync(4999);
    expect(tcp.connecting()).toBe(true);
    await vi.advanceTimersByTimeAsync(1);
    expect([tcp.connecting(), tcp.status()]).toEqual([false, 138]);
  });

  it.each([
    { bridge: undefined },
    { bridge: "localhost:6502" },
    { timeout: 0 },
    { maxWaiting: -1 },
    { encoding: "ebcdic" },
  ])("is not reached with the options %o", async (options) => {
    const error = await refusal(() => createTcp({ bridge: createPeer(), ...options }));
    expect(error.message).toContain(`createTcp: ${Object.keys(options)[0]}`);
  });
});

describe("the ring", () => {
  it("is filled by fetch and poll as far as there is room, however little", async () => {
    const { tcp, arrive } = await connected();
    await arrive(upTo(600));
    expect([counts(tcp), tcp.read(), tcp.readByte()]).toEqual([[0, 600], upTo(0), undefined]);
    expect([tcp.fetch(), tcp.poll(), counts(tcp)]).toEqual([256, 0, [256, 344]]);
    expect([tcp.readByte(), tcp.poll(), tcp.read(1000)]).toEqual([0, 1, upTo(257).slice(1)]);
    tcp.poll();
    tcp.clearBuffer();
    expect([counts(tcp), tcp.poll()]).toEqual([[0, 0], 0]);
  });

  it("keeps the order under any mix of arrivals, polls and reads", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(400), fc.nat(300)), { maxLength: 12 }), async (rounds) => {
        const { tcp, arrive } = await connected();
        const all = upTo(5000);
        let [sent, taken] = [0, 0];
        for (const [arriving, wanted] of rounds) {
          await arrive(all.subarray(sent, (sent += arriving)));
          tcp.poll();
          const count = Math.min(wanted, 256, sent - taken);
          expect(tcp.read(wanted).join()).toBe(all.subarray(taken, (taken += count)).join());
          expect(tcp.bufferLength() + tcp.bytesWaiting()).toBe(sent - taken);
        }
      }),
    ));

  it("gives text whose characters were cut in two", async () => {
    const { tcp, arrive } = await connected();
    await arrive("a♥");
    tcp.poll();
    expect([tcp.readText(2), tcp.readText()]).toEqual(["a", "♥"]);
  });
});

describe("the data flag", () => {
  it("is set by arrivals while attached, and reset by the program or a poll that gets something", async () => {
    const { tcp, arrive } = await connected();
    const flags = [];
    const acts = [
      tcp.detachIrq,
      () => arrive("a"),
      tcp.attachIrq,
      () => arrive("b"),
      tcp.fetch,
      tcp.poll,
      tcp.resetDataFlag,
      () => arrive("c"),
      tcp.poll,
      tcp.detachIrq,
      () => arrive("d"),
    ];
    for (const act of acts) flags.push((await act(), tcp.dataFlag()));
    expect(flags).toEqual([0, 0, 0, 1, 1, 1, 0, 1, 0, 0, 0]);
  });
});

describe("send", () => {
  it("adds nothing, translates nothing, and has no limit", async () => {
    const { tcp, peer } = await connected();
    tcp.send("é\n");
    tcp.send([1, 2, 3], 2);
    tcp.send(new Uint8Array([7, 8, 9]).subarray(1));
    tcp.send(new Uint8Array([5]).buffer);
    expect([...peer.connection.bytes]).toEqual([0xc3, 0xa9, 10, 1, 2, 8, 9, 5]);
    tcp.send("x".repeat(70_000));
    expect(peer.connection.bytes).toHaveLength(70_008);
    expect((await refusal(() => tcp.send([256]))).code).toBe("bad-argument");
  });

  it("speaks ATASCII when asked to", async () => {
    const { tcp, peer, arrive } = await connected({ encoding: "atascii" });
    tcp.send("♥A\n");
    await arrive(peer.connection.bytes);
    tcp.poll();
    expect([[...peer.connection.bytes], tcp.readText()]).toEqual([[0x00, 0x41, 0x9b], "♥A\n"]);
  });

  it("throws 207 when not connected", async () => {
    expect((await refusal(() => createTcp({ bridge: createPeer() }).send("a"))).status).toBe(207);
  });
});

describe("the end", () => {
  it("by the peer gives 136 only once the last byte has been read", async () => {
    const { tcp, peer } = await connected();
    peer.connection.send(upTo(257));
    peer.connection.close();
    tcp.poll();
    tcp.read();
    tcp.poll();
    expect([tcp.connected(), tcp.status(), tcp.readByte(), tcp.status(), tcp.error()]).toEqual([
      false,
      1,
      5,
      136,
      undefined,
    ]);
  });

  it("by close leaves the bytes readable, and can be repeated", async () => {
    const { tcp, peer, arrive } = await connected();
    await arrive("abc");
    tcp.close();
    tcp.close();
    expect([tcp.status(), peer.connection.connected, tcp.poll(), tcp.readText()]).toEqual([207, false, 3, "abc"]);
  });

  it("comes with an unmount, in a game or out of one", async () => {
    const peer = createPeer();
    const [shown, setShown] = createSignal(true);
    const Caller = () => void createTcp({ bridge: peer }).connect(ADDRESS);
    await start(() => <Show when={shown()} children={<Caller />} />);
    const dispose = createRoot((dispose) => (Caller(), dispose));
    expect(peer.connections.map((one) => one.connected)).toEqual([true, true]);
    setShown(false);
    dispose();
    expect(peer.connections.map((one) => one.connected)).toEqual([false, false]);
  });
});

describe("in a game", () => {
  it("bytes come in with a step, which polls, and whose updates see the flag", async () => {
    const seen = [];
    const { tcp, peer, play } = await inGame((tcp) => {
      tcp.attachIrq();
      createEffect(() => seen.push(tcp.connected()));
      useStream(tcp.data$, (bytes) => seen.push([bytes.length, tcp.bufferLength()]));
      useUpdate(() => seen.push(`${tcp.dataFlag()} ${tcp.read().length}`));
    });
    await tcp.connect(ADDRESS);
    await peer.connection.send(upTo(300));
    expect(counts(tcp)).toEqual([0, 0]);
    play.step(3);
    expect(seen).toEqual([false, true, [300, 256], "1 256", "0 44", "0 0"]);
  });

  it("poll works between steps, and is left to the game without autoPoll", async () => {
    const { tcp, peer, play } = await inGame(undefined, { autoPoll: false });
    await tcp.connect(ADDRESS);
    peer.connection.send("ab");
    play.step();
    expect(counts(tcp)).toEqual([0, 2]);
    peer.connection.send("c");
    expect([tcp.poll(), tcp.readText()]).toEqual([3, "abc"]);
  });

  it("bytes wait beneath a paused group", async () => {
    const peer = createPeer((caller) => caller.send("abc"));
    const [paused, setPaused] = createSignal(true);
    let tcp;
    const Caller = () => void (tcp = createTcp({ bridge: peer }));
    const play = await start(() => <Group paused={paused()} children={<Caller />} />);
    tcp.connect(ADDRESS);
    play.step(2);
    expect(counts(tcp)).toEqual([0, 3]);
    setPaused(false);
    play.step();
    expect(counts(tcp)).toEqual([3, 0]);
  });

  it("a script waits for the connection and for data, and gives up after its steps", async () => {
    const peer = createPeer(function* (caller) {
      caller.send(`Hello, ${yield* caller.readLine()}`);
      yield* caller.expect("bye");
      caller.close();
    });
    peer.refuseNext(167);
    const log = [];
    const talk = (tcp) =>
      script(function* () {
        for (let tries = 0; tries < 2; tries++) {
          tcp.connect(ADDRESS);
          log.push(yield tcp.waitForConnection());
        }
        tcp.send("Ada\r\n");
        log.push(yield tcp.waitForData(), tcp.readText());
        log.push(yield tcp.waitForData(30));
        tcp.send("bye");
        log.push(yield tcp.waitForData());
      });
    const { play } = await inGame((tcp) => <Group behaviors={[talk(tcp)]} />, { peer });
    play.step(25);
    expect(log).toEqual([167, 1, 1, "Hello, Ada"]);
    play.step(15);
    expect(log.slice(4)).toEqual([255, 136]);
  });
});

describe("the scripted peer", () => {
  it("stands in for the bridge that a scene names", async () => {
    const peer = createPeer(function* (caller) {
      caller.send((yield* caller.read(3)).reverse());
      caller.drop();
    });
    let tcp;
    const play = await start(peer.serve(() => void (tcp = createTcp({ bridge: "ws://localhost:6502" }))));
    await tcp.connect(ADDRESS);
    for (const text of ["ab", "c"]) tcp.send(text);
    play.step();
    expect([tcp.readText(), tcp.status(), peer.connection.text]).toEqual(["cba", 204, "abc"]);
  });

  it.each([
    [
      function* (caller) {
        yield* caller.expect("HELO");
      },
      'expected "HELO", and the game sent "HI"',
    ],
    [
      function* (caller) {
        yield caller.readLine();
      },
      "Use yield*",
    ],
  ])("fails a test that goes off its script: %#", async (body, words) => {
    const tcp = createTcp({ bridge: createPeer(body) });
    expect((await refusal(() => tcp.connect(ADDRESS).then(() => tcp.send("HI")))).message).toContain(words);
  });
});

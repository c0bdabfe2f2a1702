import { once } from "node:events";
import { describe, expect, it, onTestFinished } from "vitest";
import { loadWs } from "../../src/retro/tcp/loadWs.js";
import { refusal } from "../support/start.js";
import {
  client,
  closedTarget,
  counting,
  eventually,
  pour,
  readAll,
  runBridge,
  settled,
  startBridge,
  startEcho,
  startServer,
} from "./loopback.js";

const { WebSocket, WebSocketServer } = loadWs();

const WINDOW = 262_144;
/** More than the system's socket buffers hold. */
const FLOOD = 48_000_000;

async function connected({ target }, flags?, options?) {
  const bridge = await startBridge(target, flags);
  const tcp = client(bridge.url, options);
  expect(await tcp.connect(target)).toBe(1);
  return { tcp, bridge };
}

/** A WebSocket that knows nothing of flow control. */
function plainSocket(url, target, options?) {
  const socket = new WebSocket(`${url}/?target=${target}`, options).on("error", () => {});
  onTestFinished(() => socket.terminate());
  return socket;
}

describe("bytes", () => {
  it("go both ways, all 256 of them, with no game", async () => {
    const { tcp } = await connected(await startEcho());
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    tcp.send(bytes);
    expect(await readAll(tcp, 256)).toEqual(bytes);
  });

  it("10 MB reach a slow reader intact, and no more than a window of them ever waits", async () => {
    const bytes = counting(10_000_000);
    const { tcp } = await connected(await startServer((socket) => pour(socket, bytes)));
    let most = 0;
    tcp.data$.subscribe(() => (most = Math.max(most, tcp.bytesWaiting())));
    expect(await settled(tcp.bytesWaiting)).toBe(WINDOW);
    expect((await readAll(tcp)).equals(bytes)).toBe(true);
    expect([most, tcp.status()]).toEqual([WINDOW, 136]);
  });

  it("are held back at the server while the client does not read, with or without flow control", async () => {
    const flood = Buffer.alloc(FLOOD);
    const progress = [{ sent: 0 }, { sent: 0 }];
    const server = await startServer((socket) => pour(socket, flood, progress[server.sockets.length - 1]));
    const { bridge } = await connected(server);
    const plain = plainSocket(bridge.url, server.target).on("open", () => plain.pause());
    for (const one of progress) expect(await settled(() => one.sent)).toBeLessThan(FLOOD / 2);
    let received = 0;
    plain.on("message", ({ length }) => (received += length)).resume();
    expect([(await once(plain, "close"))[0], received]).toEqual([1000, FLOOD]);
  });

  it("are held back at the client while the server does not read, with or without flow control", async () => {
    const server = await startServer();
    const { tcp, bridge } = await connected(server);
    const plain = plainSocket(bridge.url, server.target);
    await once(plain, "open");
    tcp.send(Buffer.alloc(FLOOD));
    for (let sent = 0; sent < FLOOD; sent += 1_000_000) plain.send(Buffer.alloc(1_000_000));
    expect(await settled(tcp.bytesUnsent)).toBeGreaterThan(FLOOD / 2);
    expect(await settled(() => plain.bufferedAmount)).toBeGreaterThan(FLOOD / 4);
    for (const socket of server.sockets) socket.resume();
    await eventually(() => expect(server.sockets.map(({ bytesRead }) => bytesRead)).toEqual([FLOOD, FLOOD]));
  });

  it("come back from an echo when far more is sent at once than any message or window holds", async () => {
    const { tcp } = await connected(await startEcho(), "--max-message 5000", { maxWaiting: 10_000 });
    const bytes = counting(1_000_000);
    tcp.send(bytes);
    expect((await readAll(tcp, bytes.length)).equals(bytes)).toBe(true);
  });

  it("that were sent just before close all arrive", async () => {
    const server = await startEcho();
    const { tcp } = await connected(server);
    tcp.send(counting(2_000_000));
    tcp.close();
    await eventually(() => expect(server.sockets[0]).toMatchObject({ bytesRead: 2_000_000, readableEnded: true }));
  });
});

describe("a failure gives its status", () => {
  const statusOf = async (tcp, target) => {
    const error = await refusal(() => tcp.connect(target));
    expect([tcp.status(), tcp.error(), tcp.connected()]).toEqual([error.status, error, false]);
    return error.status;
  };

  it("200 where nothing listens", async () => {
    const target = await closedTarget();
    expect(await statusOf(client((await startBridge(target)).url), target)).toBe(200);
  });

  it("167 for a target that is not allowed, which is never called", async () => {
    const [allowed, other] = [await startEcho(), await startEcho()];
    const bridge = await startBridge(allowed.target);
    const tcp = client(bridge.url);
    expect(await statusOf(tcp, other.target)).toBe(167);
    expect([other.sockets, tcp.error().message]).toEqual([[], expect.stringContaining(`--allow ${other.target}`)]);
    expect(await tcp.connect(`n2:tcp://${allowed.target}/`)).toBe(1);
    expect([tcp.status(), tcp.error(), bridge.out.length, bridge.err.length]).toEqual([1, undefined, 1, 1]);
  });

  it("201 with no bridge, and 138 with one that stays silent", async () => {
    const [gone, silent] = [await closedTarget(), await startServer()];
    expect(await statusOf(client(`ws://${gone}`), gone)).toBe(201);
    expect(await statusOf(client(`ws://${silent.target}`, { timeout: 0.05 }), gone)).toBe(138);
  });

  it("144 past the limit on connections, until one ends", async () => {
    const server = await startEcho();
    const { tcp, bridge } = await connected(server, "--max-connections 1");
    const second = client(bridge.url);
    expect(await statusOf(second, server.target)).toBe(144);
    tcp.close();
    await eventually(() => second.connect(server.target));
    expect(server.sockets).toHaveLength(2);
  });

  it.each([
    [204, "a reset", "", ({ server }) => server.sockets[0].resetAndDestroy()],
    [204, "a bridge that stops", "", ({ bridge }) => bridge.stop()],
    [202, "a server that falls silent", "--idle-timeout 0.5", () => {}],
  ])("%i after %s, and what came before stays readable", async (status, _, flags, act) => {
    const server = await startServer((socket) => socket.write("x".repeat(300)));
    const { tcp, bridge } = await connected(server, flags);
    await eventually(() => expect(tcp.bytesWaiting()).toBe(300));
    await act({ server, bridge });
    await eventually(() => expect(tcp.status()).toBe(status));
    expect(await readAll(tcp)).toHaveLength(300);
  });
});

describe("the bridge", () => {
  it.each([
    ["http://localhost:5173", true],
    ["https://127.0.0.1", true],
    ["http://[::1]:8080", true],
    ["https://game.example", true],
    ["http://game.example", false],
    ["http://localhost.example", false],
    ["null", false],
  ])("accepts a page from %s: %s", async (origin, accepted) => {
    const { target } = await startEcho();
    const { url } = await startBridge(target, "--origin https://Game.example/play");
    const outcome = await once(plainSocket(url, target, { origin }), "open").then(
      () => "open",
      ({ message }) => message,
    );
    expect(outcome).toMatch(accepted ? "open" : "403");
  });

  it.each([
    [1009, "a message that is too large", (url, target) => [plainSocket(url, target), Buffer.alloc(101)]],
    [4165, "no target", (url) => [plainSocket(url, ""), ""]],
    [4144, "unknown text", (url, target) => [plainSocket(url, target, ["playfield-tcp.1"]), "credit lots"]],
  ])("closes with %i after %s, and carries on", async (code, _, call) => {
    const server = await startEcho();
    const { tcp, bridge } = await connected(server, "--max-message 100");
    const [socket, message] = call(bridge.url, server.target);
    socket.on("open", () => socket.send(message));
    expect((await once(socket, "close"))[0]).toBe(code);
    tcp.send("still here");
    expect(String(await readAll(tcp, 10))).toBe("still here");
  });

  it("listens on loopback, says so in one line, and ends well on a signal", async () => {
    const server = await startEcho();
    const before = process.listeners("SIGTERM");
    const { bridge } = await connected(server);
    expect(bridge.out).toEqual([expect.stringMatching(/^Bridge listening on ws:\/\/127\.0\.0\.1:\d+ /)]);
    process.listeners("SIGTERM").find((listener) => !before.includes(listener))("SIGTERM");
    expect([await bridge.done, process.listeners("SIGTERM")]).toEqual([0, before]);
    await eventually(() => expect(server.sockets[0].destroyed).toBe(true));
  });

  it.each([
    ["", "Name the servers"],
    ["--allow localhost", "host and port"],
    ["--allow *:23", "host and port"],
    ["--allow localhost:23 localhost:24", "before each"],
    ["--allow localhost:23 --port 70000", "--port"],
    ["--allow localhost:23 --origin game.example", "--origin"],
    ["--allow localhost:23 --idle-timeout soon", "--idle-timeout"],
  ])("refuses the arguments %j", async (line, words) => {
    const { done, err } = runBridge(line);
    expect([await done, err[0]]).toEqual([2, expect.stringContaining(words)]);
  });

  it("explains itself, and a port that is in use", async () => {
    const { target } = await startServer();
    const [help, clash] = [runBridge("--help"), runBridge(`--allow ${target} --port ${target.split(":")[1]}`)];
    expect([await help.done, help.out[0]]).toEqual([0, expect.stringContaining("--allow")]);
    expect([await clash.done, clash.err[0]]).toEqual([1, expect.stringContaining("in use")]);
  });
});

it("the client works with a server that agrees to whatever subprotocol comes first", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  server.on("connection", (socket, { url }) => socket.send(url));
  await once(server, "listening");
  const tcp = client(`ws://127.0.0.1:${server.address().port}/in?token=a`);
  await tcp.connect("N:TCP://LocalHost/");
  expect(String(await readAll(tcp, 1))).toBe("/in?token=a&target=localhost%3A23");
});

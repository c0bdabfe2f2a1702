import { spawn, spawnSync } from "node:child_process";
import { createTcp } from "solid-playfield/retro";
import { describe, expect, it, onTestFinished } from "vitest";
import { start } from "../support/start.js";
import { client, closedTarget, counting, eventually, pour, readAll, startEcho, startServer } from "./loopback.js";

const installed = !spawnSync("websockify", ["--help"]).error;
if (!installed) console.warn("\n!!! THE TESTS THROUGH WEBSOCKIFY ARE SKIPPED: it is not installed.\n");

/** Gives its URL. */
async function startWebsockify(target) {
  const address = await closedTarget();
  const child = spawn("websockify", [address, target], { stdio: ["ignore", "ignore", "pipe"] });
  onTestFinished(() => void child.kill());
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  await eventually(() => expect(log).toContain("proxying from"));
  return `ws://${address}`;
}

describe.skipIf(!installed)("through websockify", () => {
  it("bytes go both ways, the end gives 136, and a refusal 200", async () => {
    const server = await startEcho();
    const tcp = client(await startWebsockify(server.target));
    await tcp.connect(server.target);
    const bytes = counting(200_000);
    tcp.send(bytes);
    expect((await readAll(tcp, bytes.length)).equals(bytes)).toBe(true);
    server.sockets[0].end("bye");
    expect([String(await readAll(tcp)), tcp.status()]).toEqual(["bye", 136]);
    await server.stop();
    void tcp.connect(server.target);
    await eventually(() => expect(tcp.status()).toBe(200));
  });

  it("too many waiting bytes stop the game with an error, and none that came is dropped", async () => {
    const bytes = counting(4_000_000);
    const { target } = await startServer((socket) => pour(socket, bytes));
    const bridge = await startWebsockify(target);
    const errors = [];
    let tcp;
    const scene = () => void (tcp = createTcp({ bridge, maxWaiting: 100_000, timeout: 30 }));
    await start(scene, { onError: (error) => errors.push(error) });
    await tcp.connect(target);
    await eventually(() => expect((tcp.poll(), tcp.status())).toBe(144));
    expect(errors).toMatchObject([{ status: 144, message: expect.stringContaining("maxWaiting") }]);
    const received = await readAll(tcp);
    expect(received.length).toBeGreaterThan(100_000);
    expect(received.length).toBeLessThan(500_000);
    expect(received.equals(bytes.subarray(0, received.length))).toBe(true);
  });
});

// The terminal story's server, and a bridge to it: node examples/retro/terminal/server.js [port] [bridge's port]
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const [port = "2323", bridgePort = "6502"] = process.argv.slice(2);
const pages = JSON.parse(readFileSync(new URL("pages.json", import.meta.url), "utf8"));
const playfield = fileURLToPath(new URL("../../../dist/src/node/cli/bin.js", import.meta.url));

function serve(socket) {
  socket.on("error", () => {}).write(pages.greeting);
  const lines = createInterface(socket).on("error", () => {});
  lines.on("line", (line) => {
    const word = line.trim().toLowerCase();
    if (word === "bye") socket.end(pages.farewell);
    else socket.write(Object.hasOwn(pages.answers, word) ? pages.answers[word] : pages.unknown);
  });
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!existsSync(playfield)) fail("The bridge is not built yet. Run npm run build.");

const server = createServer(serve).on("error", ({ message }) => fail(message));
server.listen(Number(port), "127.0.0.1", () => {
  const command = [playfield, "bridge", "--port", bridgePort, "--allow", `127.0.0.1:${server.address().port}`];
  const bridge = spawn(process.execPath, command, { stdio: "inherit" }).on("exit", (code) => process.exit(code ?? 1));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => bridge.kill());
});

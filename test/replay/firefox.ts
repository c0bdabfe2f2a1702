// Debian's Firefox, which Playwright cannot drive. Its keys and mouse are worked through WebDriver BiDi.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { loadWs } from "../../src/retro/tcp/loadWs.js";

const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

export const firefoxPath = onPath("firefox-esr");
/** Firefox has WebGL2 only on a display. */
export const displayPath = onPath("Xvfb");

/** Firefox asks for nothing but the page: its services are off, and with no resolver and no proxy it can find none. */
const FIREFOX_PREFERENCES = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.enabled": false,
};

/** Starts a program, and waits until what it writes to the descriptor `fd` matches `pattern`. */
async function launch(path, options, env, fd, pattern) {
  const stdio = Object.assign(["ignore", "ignore", "ignore"], { [fd]: "pipe" });
  const child = spawn(path, options, { env: { ...process.env, ...env }, stdio });
  const exited = once(child, "exit");
  let output = "";
  const found = await new Promise((resolve, reject) => {
    child.stdio[fd].on("data", (text) => pattern.test((output += text)) && resolve(pattern.exec(output)[1]));
    exited.then(() => reject(new Error(`${path} ended as it started: ${output}`)), reject);
  });
  return { found, stop: () => (child.kill(), exited) };
}

/** Gives a function that sends a command and awaits its result. */
async function connect(address, onEvent) {
  const socket = new (loadWs().WebSocket)(`${address}/session`);
  const answers = [];
  socket.on("error", () => {});
  socket.on("message", (text) => {
    const message = JSON.parse(text);
    if (message.type === "event") onEvent(message.params);
    else answers[message.id](message);
  });
  await once(socket, "open");
  return async (method, params) => {
    const { error, message, result } = await new Promise((answer) =>
      socket.send(JSON.stringify({ id: answers.push(answer) - 1, method, params })),
    );
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  };
}

export async function openInFirefox(url, profile) {
  const lines = Object.entries(FIREFOX_PREFERENCES).map((entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});`);
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  const screen = ["-displayfd", "3", "-nolisten", "tcp", "-screen", "0", "1024x768x24"];
  const display = displayPath && (await launch(displayPath, screen, {}, 3, /(\d+)\n/));
  let firefox;
  const close = async () => (await firefox?.stop(), display?.stop());
  try {
    const options = ["--no-remote", "--profile", profile, "--remote-debugging-port", "0"];
    const screenOrNone = display ? { DISPLAY: `:${display.found}`, MOZ_ENABLE_WAYLAND: "0" } : { MOZ_HEADLESS: "1" };
    const env = { HOME: profile, MOZ_CRASHREPORTER_DISABLE: "1", ...screenOrNone };
    firefox = await launch(firefoxPath, options, env, 2, /listening on (ws:\S+)\n/);
    const complaints = [];
    const send = await connect(firefox.found, ({ level, text }) => /warn|error/.test(level) && complaints.push(text));
    await send("session.new", { capabilities: {} });
    await send("session.subscribe", { events: ["log.entryAdded"] });
    const [{ context }] = (await send("browsingContext.getTree", {})).contexts;
    await send("browsingContext.navigate", { context, url, wait: "none" });
    const act = (type, ...actions) => send("input.performActions", { context, actions: [{ type, id: type, actions }] });
    return {
      close,
      /** The page's warnings and uncaught errors. */
      complaints,
      /** `value` is a character, or one of WebDriver's codes for a key. */
      key: (value, ...types) => act("key", ...types.map((type) => ({ type, value }))),
      click: (x, y) =>
        act(
          "pointer",
          { type: "pointerMove", x, y },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ),
      screenshot: async () =>
        Buffer.from((await send("browsingContext.captureScreenshot", { context })).data, "base64"),
    };
  } catch (error) {
    await close();
    throw error;
  }
}

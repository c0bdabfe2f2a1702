import { resolve } from "node:path";
import { PlayfieldError, quote } from "../../core/errors.js";
import { buildGallery } from "../gallery/build.js";
import { findChromium } from "../gallery/findChromium.js";
import { openProject } from "../gallery/project.js";
import { DEFAULT_PORT, serveGallery } from "../gallery/serve.js";
import { shown } from "../paths.js";
import { readArguments, untilStopped, UsageError, type Terminal } from "./command.js";

const DEFAULT_OUT = "gallery-site";
const DEFAULT_HOST = "localhost";
const MAX_PORT = 65_535;

export const help = `Usage: playfield gallery [folder…] [options]

Serves the project's stories (*.stories.tsx), or those in the named folders, until
it is stopped. It needs no configuration, and uses vite.config.ts if there is one.

Options:
  -p, --port <port>     Where to listen, 0 for any (default: ${DEFAULT_PORT}, or the next free one)
      --host <address>  The address to listen on; 0.0.0.0 lets a phone in (default: ${DEFAULT_HOST})
      --open            Open it in a browser
      --build           Write a static site instead, which works under any path
  -o, --out <folder>    Where --build writes (default: ${DEFAULT_OUT})
      --no-pictures     Take no new pictures for the front page

Pictures are taken with Chromium, Chrome or Edge, or the browser at CHROMIUM_PATH.

Examples:
  playfield gallery --open
  playfield gallery src/levels --build --out site`;

const FLAGS = {
  port: { type: "string", short: "p" },
  host: { type: "string" },
  open: { type: "boolean" },
  build: { type: "boolean" },
  out: { type: "string", short: "o" },
  "no-pictures": { type: "boolean" },
} as const;

type Flags = { [Name in keyof typeof FLAGS]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : boolean };

function readFlags(args: string[]): { flags: Flags; places: string[] } {
  const { values, positionals } = readArguments(args, FLAGS);
  const flags = values as Flags;
  const forServing = ["port", "host", "open"].find((name) => name in flags);
  if (flags.build && forServing) throw new UsageError(`--${forServing} is for serving, and does not go with --build.`);
  if (!flags.build && flags.out) throw new UsageError("--out is for the static site. Add --build.");
  if (flags.port !== undefined && !(/^\d+$/.test(flags.port) && Number(flags.port) <= MAX_PORT))
    throw new UsageError(`--port must be a whole number from 0 to ${MAX_PORT}, got ${quote(flags.port)}.`);
  return { flags, places: positionals };
}

export async function run(args: string[], terminal: Terminal): Promise<void> {
  const { flags, places } = readFlags(args);
  const project = await openProject(terminal.cwd, flags.build ? "build" : "serve", places);
  const stories = await project.stories.list(project.root);
  const counted = `${stories.length} ${stories.length === 1 ? "story" : "stories"}`;
  for (const { problem } of stories) if (problem) terminal.warn(problem);
  if (stories.length === 0) {
    const none = "There are no stories yet. Write one in a file whose name ends in .stories.tsx.";
    if (flags.build) throw new PlayfieldError("bad-story", none);
    terminal.warn(none);
  }
  const browserPath = flags["no-pictures"] ? undefined : findChromium();
  if (!browserPath && !flags["no-pictures"])
    terminal.warn("No pictures will be taken for the front page: install Chromium or Chrome, or set CHROMIUM_PATH.");

  if (flags.build) {
    const out = resolve(terminal.cwd, (flags.out ?? DEFAULT_OUT).replaceAll("\\", "/"));
    await buildGallery(project, { out, browserPath }, terminal);
    return terminal.print(`Built the gallery of ${counted} in ${shown(out)}`);
  }
  const port = flags.port === undefined ? undefined : Number(flags.port);
  const settings = { port, host: flags.host ?? DEFAULT_HOST, open: flags.open ?? false, browserPath };
  const gallery = await serveGallery(project, settings, (line) => terminal.warn(line));
  const stopped = untilStopped(terminal.signal);
  terminal.print(`Gallery at ${gallery.url} with ${counted}`);
  await stopped;
  await gallery.stop();
}

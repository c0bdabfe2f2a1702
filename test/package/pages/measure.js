// Builds each page that is named, and prints as JSON the gzipped bytes of its scripts and the libraries in them.
import { gzipSync } from "node:zlib";
import { playfield } from "solid-playfield/vite";
import { build } from "vite";

const weigh = (files) => files.reduce((bytes, file) => bytes + gzipSync(file.code ?? file.source).length, 0);

function librariesIn(chunks) {
  const ids = chunks.flatMap(({ modules = {} }) => Object.keys(modules).filter((id) => modules[id].renderedLength > 0));
  const names = ids.flatMap((id) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
  return [...new Set(names)].filter((name) => name !== "solid-playfield").sort();
}

async function measure(page) {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [playfield()],
    build: { write: false, rollupOptions: { input: `${page}.html` } },
  });
  // Only Node ever asks for the reader of files on disk.
  const scripts = output.filter((file) => file.fileName.endsWith(".js") && file.name !== "disk");
  const first = new Set(scripts.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) for (const file of scripts) if (imports.includes(file.fileName)) first.add(file);
  const later = scripts.filter((file) => !first.has(file));
  return { first: weigh([...first]), later: weigh(later), libraries: librariesIn(scripts).join(" ") };
}

const results = {};
for (const page of process.argv.slice(2)) results[page] = await measure(page);
console.log(JSON.stringify(results));

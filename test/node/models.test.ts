import { join } from "node:path";
import { loadModel } from "solid-playfield/3d";
import { expect, it } from "vitest";
import { BUFFER, glbOf, triangle } from "../space/gltfFiles.js";
import { png } from "../support/files.js";
import { projectOf } from "./project.js";

it("a build carries each model's buffers and textures along", async () => {
  const project = projectOf({
    "main.tsx": `import text from "./art/ship.gltf"; import binary from "./art/ship.glb"; globalThis.urls = [text, binary];`,
    "art/ship.gltf": triangle("ship%20data.bin", "Textures/sail.png"),
    "art/ship.glb": glbOf(triangle(null, "Textures/flag.png")),
    "art/ship data.bin": BUFFER,
    "art/Textures/sail.png": png(3, 1),
    "art/Textures/flag.png": png(5, 1),
  });
  const urls = await project.runBuilt(await project.build({ build: { modulePreload: false } }));
  const models = await Promise.all(urls.map((url) => loadModel(join(project.root, "dist", url))));
  expect(models).toMatchObject([3, 5].map((width) => ({ images: [{ width }], bounds: { max: { x: 2, y: 4, z: 1 } } })));
});

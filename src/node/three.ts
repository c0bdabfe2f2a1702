// three is a peer that only 3D games install.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Plugin } from "vite";
import { PlayfieldError } from "../core/errors.js";

const PARTS = ["three", "three/addons/loaders/GLTFLoader.js", "three/addons/utils/SkeletonUtils.js"];

function isInstalled(from: string): boolean {
  try {
    createRequire(resolve(from)).resolve("three");
    return true;
  } catch {
    return false;
  }
}

/** What the package imports of three, if the project at `root` has it. */
export function installedParts(root = "."): string[] {
  return isInstalled(resolve(root, "package.json")) ? PARTS : [];
}

/** Vite would put an empty module in its place, and fail on some name that it lacks. */
export function requireThree(): Plugin {
  return {
    name: "solid-playfield:three",
    enforce: "pre",
    async resolveId(id, importer = "") {
      if (!PARTS.includes(id) || !/\/src\/scene3d\/\w+\.[jt]s(\?|$)/.test(importer)) return;
      const found = await this.resolve(id, importer);
      if (found && !found.id.includes("optional-peer-dep")) return found;
      throw new PlayfieldError(
        "missing-library",
        "solid-playfield/3d draws with three, which is not installed. Run: npm install three @types/three",
      );
    },
  };
}

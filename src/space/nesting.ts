import { PlayfieldError } from "../core/errors.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Space } from "./space.js";

/** Refuses a 2D item in a 3D scene, and a 3D item outside one. */
export function vetNesting(node: SceneNode, parent: SceneNode): void {
  const inSpace = !!parent.kind.is3D || parent.content instanceof Space;
  if (inSpace === !!node.kind.is3D) return;
  const remedy =
    node.kind.name === "Group"
      ? "Use <Group3D>. <Scenes> makes 2D groups, so it goes around the <Scene3D>."
      : "Put it beside the <Scene3D>: what comes after a scene is drawn over it.";
  throw new PlayfieldError(
    "bad-child",
    inSpace
      ? `${node.toString()} is a 2D item, and is inside the 3D ${parent.toString()}. ${remedy}`
      : `${node.toString()} is a 3D item, and is inside the 2D ${parent.toString()}. Put <Scene3D> around it.`,
  );
}

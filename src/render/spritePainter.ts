import { paintFrame, type Shown } from "./framePainter.js";
import { ImageTextures } from "./imageTextures.js";
import type { Painter } from "./pen.js";
import { isPlain, placeSprites } from "./spriteRun.js";

export const spritePainter: Painter = {
  paint(pen, node, layer) {
    pen.frame(node, false);
    if (node.content) paintFrame(pen, node.content as Shown, layer);
  },

  paintRun(pen, siblings, start, parent) {
    const { batch } = pen;
    const { kind } = siblings[start]!;
    const textures = pen.cache(ImageTextures);
    batch.reserve(siblings.length - start);
    for (let i = start; ;) {
      i = placeSprites(pen, textures, siblings, i, parent);
      const node = siblings[i];
      if (node?.kind !== kind || node.children.length > 0 || !isPlain(node, kind)) return i;
      // It wanted only its children listed, or its blend or its texture made ready.
      if (!node.content) continue;
      batch.setBlend(parent.blend);
      textures.slotOf((node.content as Shown).cutout.image);
    }
  },
};

// One quad, however many copies show: the frame gets a texture of its own, which the graphics card repeats.
import { WHITE_PAINT } from "../core/color.js";
import type { Frame } from "../sheets/frame.js";
import type { TilingSpriteItem } from "../sheets/tilingSpriteItem.js";
import { HeldTextures } from "./heldTextures.js";
import type { Painter } from "./pen.js";
import { IMAGE } from "./shaders.js";

/** The frame alone, upright and untrimmed. */
function isolate(frame: Frame): OffscreenCanvas {
  const { image, x, y, originalWidth, originalHeight, cutout } = frame;
  const [width, height] = frame.rotated ? [frame.height, frame.width] : [frame.width, frame.height];
  const context = new OffscreenCanvas(Math.ceil(originalWidth), Math.ceil(originalHeight)).getContext("2d")!;
  const placement = cutout.shares.slice(4).map((share, i) => share * (i % 2 ? originalHeight : originalWidth));
  context.setTransform(...([...placement] as [number, number, number, number, number, number]));
  context.imageSmoothingEnabled = false;
  context.drawImage(image.bitmap!, x, y, width, height, 0, 0, 1, 1);
  return context.canvas;
}

export class RepeatingTextures extends HeldTextures<Frame> {
  protected upload(frame: Frame): void {
    const { gl } = this.pen.batch;
    this.fill(frame.image.url, isolate(frame));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.REPEAT);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.REPEAT);
  }
}

/** In copies, from 0 to 1. Between steps it goes by the shorter way, so a game may keep its offset within one copy. */
function phase(from: number, to: number, behind: number, size: number): number {
  const back = (from - to) / size;
  const copies = to / size + (back - Math.round(back)) * behind;
  return copies - Math.floor(copies);
}

export const tilingSpritePainter: Painter = {
  paint(pen, node, layer) {
    const frame = node.content as Frame | undefined;
    pen.frame(node, false);
    if (!frame?.width || !frame.height || node.width * node.height === 0 || !pen.seesBox(layer.matrix)) return;
    const { scroll, tileScale } = node.item as TilingSpriteItem;
    const { tick, fraction } = pen.moment;
    const behind = scroll.at === tick && node.madeAt !== tick ? 1 - fraction : 0;
    const width = (frame.originalWidth * tileScale!) / frame.scale;
    const height = (frame.originalHeight * tileScale!) / frame.scale;
    const at = pen.add(IMAGE + pen.batch.slotOf(pen.cache(RepeatingTextures).of(frame)), WHITE_PAINT, layer);
    const { floats } = pen.batch;
    const down = pen.engine.settings.yAxis === "up" ? -1 : 1;
    const u = -phase(scroll.fromX, scroll.x, behind, width);
    const v = -phase(scroll.fromY, scroll.y, behind, height);
    pen.placeBox(at, layer.matrix);
    floats[at + 6] = u;
    floats[at + 7] = down * v;
    floats[at + 8] = u + node.width / width;
    floats[at + 9] = down * (v + node.height / height);
  },
};

import { toPaint, WHITE_PAINT, type Paint } from "../core/color.js";
import type { Vector } from "../core/geometry.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { Frame } from "../sheets/frame.js";
import { FLIP_DIAGONAL, placeTile } from "../tilemap/tile.js";
import type { TilemapItem } from "../tilemap/tilemapItem.js";
import type { TileObjectItem } from "../tilemap/tileObjectItem.js";
import { paintFrame } from "./framePainter.js";
import type { Layer, Painter, Pen } from "./pen.js";
import { BOX, FRAME, IMAGE } from "./shaders.js";
import { Press } from "./tilePress.js";
import { stampOf, type Stamp } from "./tileStamps.js";
import { RepeatingTextures } from "./tilingSpritePainter.js";

function paintRepeated(pen: Pen, node: SceneNode, layer: Layer, frame: Frame, origin: Vector): void {
  if (node.width * node.height === 0) return;
  pen.frame(node, false);
  const at = pen.add(IMAGE + pen.batch.slotOf(pen.cache(RepeatingTextures).of(frame)), WHITE_PAINT, layer);
  const { floats } = pen.batch;
  const isUp = pen.engine.settings.yAxis === "up";
  pen.placeBox(at, layer.matrix);
  floats[at + 6] = -origin.x / frame.width;
  floats[at + 8] = (node.width - origin.x) / frame.width;
  floats[at + (isUp ? 9 : 7)] = -origin.y / frame.height;
  floats[at + (isUp ? 7 : 9)] = (node.height - origin.y) / frame.height;
}

/** The level's background. Its layers are items of their own. */
export const tilemapPainter: Painter = {
  paint(pen, node, layer) {
    const { model, background, corner } = node.item as TilemapItem;
    if (!model || !background) return;
    const { box } = pen;
    const { backgroundColor, backdrop } = model;
    if (backgroundColor && node.width > 0 && node.height > 0) {
      if ((node.content as Paint | undefined)?.color !== backgroundColor) {
        node.content = toPaint(node, "background", backgroundColor);
      }
      pen.frame(node, false);
      const at = pen.add(BOX, node.content as Paint, layer);
      const { floats } = pen.batch;
      pen.placeBox(at, layer.matrix);
      floats[at + 6] = box.width;
      floats[at + 7] = box.height;
      floats[at + 8] = floats[at + 9] = 0;
    }
    if (!backdrop) return;
    if ("repeated" in backdrop) return paintRepeated(pen, node, layer, backdrop.repeated, backdrop.origin);
    Object.assign(box, backdrop.box);
    box.x += corner.x;
    box.y = corner.y + (pen.engine.settings.yAxis === "up" ? -box.y - box.height : box.y);
    paintFrame(pen, backdrop.region, layer);
  },
};

export const tileObjectPainter: Painter = {
  paint(pen, node, layer) {
    const { model, clock } = node.item as TileObjectItem;
    const tile = model?.source;
    if (!tile || node.width === 0 || node.height === 0) return;
    let cached = node.content as { version: number; stamp: Stamp } | undefined;
    if (cached?.version !== node.shapeVersion) {
      // The other flips are the item's scale, and the tile's offset is in its position.
      const matrix = placeTile(tile, model.tile!.flipDiagonal ? FLIP_DIAGONAL : 0, node.boxInto({ ...pen.box }), false);
      const middle = matrix.apply({ x: tile.width / 2, y: tile.height / 2 });
      matrix.x -= middle.x;
      matrix.y -= middle.y;
      node.content = cached = { version: node.shapeVersion, stamp: stampOf(tile, matrix) };
    }
    const press = pen.cache(Press);
    press.begin(layer);
    press.seconds = clock.seconds;
    press.x = node.left + node.width / 2;
    press.y = (node.top + node.height / 2) * (pen.engine.settings.yAxis === "up" ? -1 : 1);
    // Hard edges let objects that lie side by side join up; one that is itself turned looks better with soft ones.
    if (node.rotation % 90 !== 0) press.mode = FRAME;
    press.put(cached.stamp);
  },
};

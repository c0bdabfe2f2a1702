// Text is rendered a whole line at a time by the browser, which shapes any script, at the very size it is shown.
import { WHITE, type Paint } from "../core/color.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { TextItem } from "../core/textItem.js";
import type { Layer, Painter, Pen } from "./pen.js";
import { GLYPHS } from "./shaders.js";
import { TextAtlas, TILE_SIZE, type Tile } from "./textAtlas.js";
import { layOutText, type Line, type TextBlock } from "./textBlock.js";

/** In pixels. Browsers do not render glyphs much taller than this, so beyond it they are magnified. */
const LARGEST_FONT = 4000;
/** In the item's units. Measured ink is rounded to the font's own size, and grows with the zoom. */
const INK_SLACK = 1;

/** What the painter works on, kept here so that drawing makes no garbage. */
class Scribe {
  /** From the text's space, with y down, to the buffer's pixels. */
  readonly text = new Matrix();
  /** From the rendered line's pixels to the buffer's. */
  readonly line = new Matrix();
  /** Whether rendered pixels are buffer pixels. */
  exact = false;
  readonly untinted = { color: WHITE, rgb: WHITE, alpha: 255 };

  maintain(): boolean {
    return false;
  }
}

function roundUpScale(scale: number): number {
  return 2 ** (Math.ceil(2 * Math.log2(scale)) / 2);
}

/** Text that is growing or turning is rendered at one of a few scales, so that it is not rendered on every frame. */
function chooseScale(pen: Pen, node: SceneNode, block: TextBlock): void {
  const scribe = pen.cache(Scribe);
  const { a, b, c, d } = scribe.text;
  const { seenAt, renderedAt } = block;
  const seenX = Math.sqrt(a * a + b * b);
  const seenY = Math.sqrt(c * c + d * d);
  const steady = !(Math.abs(seenX - seenAt.x) + Math.abs(seenY - seenAt.y) > 1e-9);
  const most = LARGEST_FONT / (node.item as TextItem).fontSize;
  seenAt.x = seenX;
  seenAt.y = seenY;
  scribe.exact = steady && b === 0 && c === 0 && Math.max(seenX, seenY) <= most;
  // Once more after the change ends, even if the game is paused.
  if (!steady) pen.engine.changed = true;
  const x = scribe.exact ? seenX : Math.min(most, roundUpScale(seenX * 1.2));
  const y = scribe.exact ? seenY : Math.min(most, roundUpScale(seenY * 1.2));
  const { rgb } = node.fill;
  const rescaled = x !== renderedAt.x || y !== renderedAt.y || node.strokeWidth !== renderedAt.strokeWidth;
  if (!rescaled && rgb === renderedAt.rgb) return;
  for (const line of block.lines) if (rescaled || line.colored) for (const tiles of line.tiles) tiles.clear();
  renderedAt.x = x;
  renderedAt.y = y;
  renderedAt.strokeWidth = node.strokeWidth;
  renderedAt.rgb = rgb;
}

/** Renders the part of the line that `pen.box` covers. */
function renderTile(pen: Pen, block: TextBlock, line: Line, isStroke: boolean): Tile {
  const { x, y, width, height } = pen.box;
  const { font, direction, renderedAt } = block;
  const color = `#${(line.colored && !isStroke ? renderedAt.rgb : WHITE).toString(16).padStart(6, "0")}`;
  const strokeWidth = isStroke ? renderedAt.strokeWidth : 0;
  const key = [font, direction, renderedAt.x, renderedAt.y, color, strokeWidth, x, y, line.text].join("|");
  return block.atlas.tile(key, width, height, (context) => {
    context.transform(renderedAt.x, 0, 0, renderedAt.y, -x, -y);
    context.font = font;
    context.direction = direction;
    context.fillStyle = context.strokeStyle = color;
    context.lineWidth = strokeWidth;
    if (isStroke) context.strokeText(line.text, 0, 0);
    else context.fillText(line.text, 0, 0);
  });
}

function paintLine(pen: Pen, layer: Layer, block: TextBlock, line: Line, paint: Paint, isStroke: boolean): void {
  const scribe = pen.cache(Scribe);
  const { box } = pen;
  const { atlas, renderedAt } = block;
  const matrix = scribe.line.set(1 / renderedAt.x, 0, 0, 1 / renderedAt.y, line.x, line.y).into(scribe.text);
  if (scribe.exact) {
    matrix.x = Math.round(matrix.x);
    matrix.y = Math.round(matrix.y);
  }
  const pad = INK_SLACK + (isStroke ? renderedAt.strokeWidth / 2 : 0);
  const left = -Math.ceil((line.ink.left + pad) * renderedAt.x) - 1;
  const top = -Math.ceil((line.ink.above + pad) * renderedAt.y) - 1;
  const right = Math.ceil((line.ink.right + pad) * renderedAt.x) + 1;
  const bottom = Math.ceil((line.ink.below + pad) * renderedAt.y) + 1;
  const tiles = line.tiles[isStroke ? 1 : 0];
  scribe.untinted.alpha = paint.alpha;

  for (let y = top, index = 0; y < bottom; y += TILE_SIZE) {
    for (let x = left; x < right; x += TILE_SIZE, index++) {
      box.x = x;
      box.y = y;
      box.width = Math.min(TILE_SIZE, right - x);
      box.height = Math.min(TILE_SIZE, bottom - y);
      if (!pen.seesBox(matrix)) continue;
      let tile = tiles.get(index);
      if (tile?.generation !== atlas.generation) tiles.set(index, (tile = renderTile(pen, block, line, isStroke)));
      const mode = GLYPHS + pen.batch.slotOf(atlas.texture!);
      const at = pen.add(mode, line.colored && !isStroke ? scribe.untinted : paint, layer);
      const { floats } = pen.batch;
      pen.placeBox(at, matrix);
      floats[at + 6] = tile.x / atlas.size;
      floats[at + 7] = tile.y / atlas.size;
      floats[at + 8] = (tile.x + box.width) / atlas.size;
      floats[at + 9] = (tile.y + box.height) / atlas.size;
    }
  }
}

export const textPainter: Painter = {
  paint(pen, node, layer) {
    const atlas = pen.cache(TextAtlas);
    const yUp = pen.engine.settings.yAxis === "up";
    // One per camera, since a minimap shows the same text at another scale.
    const blocks = (node.content ??= new WeakMap()) as WeakMap<object, TextBlock>;
    let block = blocks.get(layer.view ?? node);
    if (
      block?.atlas !== atlas ||
      block.shapeVersion !== node.shapeVersion ||
      block.fontVersion !== atlas.fontVersion ||
      block.yUp !== yUp
    ) {
      blocks.set(layer.view ?? node, (block = layOutText(atlas, node.item as TextItem, yUp, block)));
    }
    pen
      .cache(Scribe)
      .text.set(1, 0, 0, yUp ? -1 : 1, 0, 0)
      .into(layer.matrix);
    chooseScale(pen, node, block);
    const { lines } = block;
    const { fill, stroke } = node;
    // The stroke goes behind the fill, where it does not eat into thin letters.
    if (stroke && node.strokeWidth > 0)
      for (let i = 0; i < lines.length; i++) paintLine(pen, layer, block, lines[i]!, stroke, true);
    if (fill.alpha > 0) for (let i = 0; i < lines.length; i++) paintLine(pen, layer, block, lines[i]!, fill, false);
  },
};

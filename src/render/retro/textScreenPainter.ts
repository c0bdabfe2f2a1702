// Each cell is one opaque tile from a sheet that is already coloured, so a screen shares the batch's draw call, no pixel
// is drawn twice, and effects see it as they see sprites.
import { WHITE_PAINT } from "../../core/color.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { BORDER_TILE, INK_TILE, SHEET_COLUMNS, SHEET_ROWS, tileHeight } from "../../retro/text/glyphSheet.js";
import type { TextScreenItem } from "../../retro/text/textScreenItem.js";
import { COLOR, MODE, STRIDE } from "../batch.js";
import type { Layer, Painter, Pen } from "../pen.js";
import { TILE } from "../shaders.js";
import { TextSheets, type Sheet } from "./textSheets.js";

/** Places are multiples of this part of a pixel. Their sums are then exact, and neighbours meet with no crack. */
const GRAIN = 256;
/** Of an unfiltered sheet. A pixel whose centre lies between two texels takes the later one, and not either by chance. */
const NUDGE = 1 / 16384;
/** From this many device pixels to a glyph's pixel, one more or fewer does not show. */
const LARGE_PIXEL = 6;
/** In seconds. */
const BLINK = 0.8;
/** As a share of a cell. */
const CURSOR_HEIGHT = 0.25;

function showTile(floats: Float32Array, at: number, tile: number, { isSmooth }: Sheet): void {
  const nudge = isSmooth ? 0 : NUDGE;
  const u = (tile & 15) / SHEET_COLUMNS + nudge;
  const v = (tile >> 4) / SHEET_ROWS + nudge;
  floats[at + 6] = u;
  floats[at + 7] = v;
  floats[at + 8] = u + 1 / SHEET_COLUMNS;
  floats[at + 9] = v + 1 / SHEET_ROWS;
}

function needsSmoothing({ engine }: Pen, { pane, screen }: TextScreenItem, { matrix }: Layer): boolean {
  if (engine.settings.pixelArt) return false;
  const { a, b, c, d } = matrix;
  if (Math.abs(a * b) + Math.abs(c * d) > 1e-9) return true;
  const across = Math.abs((a + b) * pane.across) / 8;
  const down = Math.abs((c + d) * pane.down) / tileHeight(screen);
  const isWhole = Math.abs(across - Math.round(across)) + Math.abs(down - Math.round(down)) < 1e-4;
  return !isWhole && Math.min(across, down) < LARGE_PIXEL;
}

/** Adds the first cell, whose edges and corner all else is placed by. Gives its index in the batch. */
function addFirstCell(pen: Pen, { pane }: TextScreenItem, layer: Layer, mode: number): number {
  const { box } = pen;
  const at = pen.add(mode, WHITE_PAINT, layer);
  const { floats } = pen.batch;
  box.x = pane.left;
  box.y = pane.top;
  box.width = pane.across;
  box.height = pane.down;
  pen.placeBox(at, layer.matrix);
  for (let i = at; i < at + 6; i++) floats[i] = Math.round(floats[i]! * GRAIN) / GRAIN;
  return at;
}

function paintCells(pen: Pen, { screen }: TextScreenItem, sheet: Sheet, first: number): void {
  const { batch } = pen;
  const { columns, rows } = screen;
  const codes = screen.overlay.over(screen, true);
  batch.reserve(codes.length);
  const { floats, ints } = batch;
  const acrossX = floats[first]!;
  const acrossY = floats[first + 1]!;
  const downX = floats[first + 2]!;
  const downY = floats[first + 3]!;
  const left = floats[first + 4]!;
  const top = floats[first + 5]!;
  const color = ints[first + COLOR]!;
  const mode = ints[first + MODE]!;
  let at = first;
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, at += STRIDE) {
      floats[at] = acrossX;
      floats[at + 1] = acrossY;
      floats[at + 2] = downX;
      floats[at + 3] = downY;
      floats[at + 4] = left + x * acrossX + y * downX;
      floats[at + 5] = top + x * acrossY + y * downY;
      showTile(floats, at, codes[y * columns + x]!, sheet);
      ints[at + COLOR] = color;
      ints[at + MODE] = mode;
    }
  }
  batch.used = at;
}

/** Adds a plain tile over `pen.box`, which counts cells. Gives its index in the batch. */
function paintPlain({ batch, box }: Pen, sheet: Sheet, first: number, tile: number): number {
  batch.reserve(1);
  const { floats, ints, used: at } = batch;
  batch.used += STRIDE;
  ints.copyWithin(at, first, first + STRIDE);
  for (let axis = 0; axis < 2; axis++) {
    floats[at + 4 + axis]! += box.x * floats[at + axis]! + box.y * floats[at + 2 + axis]!;
    floats[at + axis]! *= box.width;
    floats[at + 2 + axis]! *= box.height;
  }
  showTile(floats, at, tile, sheet);
  return at;
}

function paintBorder(pen: Pen, { node, pane }: TextScreenItem, sheet: Sheet, first: number): void {
  const { box } = pen;
  const left = (node.left - pane.left) / pane.across;
  const top = ((pane.down < 0 ? node.top + node.height : node.top) - pane.top) / pane.down;
  const right = left + node.width / pane.across;
  const bottom = top + node.height / Math.abs(pane.down);
  // Above, below, to the left and to the right.
  for (let side = 0; side < 4; side++) {
    box.x = side === 3 ? pane.columns : left;
    box.y = side === 0 ? top : side === 1 ? pane.rows : 0;
    box.width = (side === 2 ? 0 : right) - box.x;
    box.height = (side === 0 ? 0 : side === 1 ? bottom : pane.rows) - box.y;
    if (box.width > 1e-6 && box.height > 1e-6) paintPlain(pen, sheet, first, BORDER_TILE);
  }
}

function paintCursor(pen: Pen, { screen }: TextScreenItem, sheet: Sheet, first: number): void {
  const { box } = pen;
  if (screen.cursorY >= screen.rows || pen.engine.time % BLINK >= BLINK * 0.6) return;
  box.x = Math.min(screen.cursorX, screen.columns - 1);
  box.y = screen.cursorY + 1 - CURSOR_HEIGHT;
  box.width = 1;
  box.height = CURSOR_HEIGHT;
  paintPlain(pen, sheet, first, INK_TILE);
}

/** `<Cache>` notices change by the instances, which new colours leave alone. So an empty one carries the revision. */
function markRevision(pen: Pen, sheet: Sheet, first: number): void {
  const { box, batch } = pen;
  box.x = box.y = box.width = box.height = 0;
  const at = paintPlain(pen, sheet, first, BORDER_TILE);
  batch.ints[at + COLOR] = sheet.revision & 0xffffff;
}

export const textScreenPainter: Painter = {
  paint(pen: Pen, node: SceneNode, layer: Layer): void {
    const item = node.item as TextScreenItem;
    pen.frame(node, false);
    if (node.width === 0 || node.height === 0 || !pen.seesBox(layer.matrix)) return;
    const sheet = pen.cache(TextSheets).of(item, needsSmoothing(pen, item, layer));
    const first = addFirstCell(pen, item, layer, TILE + pen.batch.slotOf(sheet.texture));
    paintCells(pen, item, sheet, first);
    paintBorder(pen, item, sheet, first);
    if (item.cursor) paintCursor(pen, item, sheet, first);
    if (pen.batch.intake) markRevision(pen, sheet, first);
  },
};

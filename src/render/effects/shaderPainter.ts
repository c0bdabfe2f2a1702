import type { Box } from "../../core/geometry.js";
import { Matrix } from "../../core/matrix.js";
import { ContentBox } from "../../effects/contentBox.js";
import { viewBoxInto } from "../../effects/effect.js";
import type { ShaderEffect } from "../../effects/shader.js";
import type { Cache } from "../pen.js";
import { Area } from "./area.js";
import type { EffectPainter, Turn } from "./chain.js";
import { UserPrograms } from "./userPrograms.js";

/** In pixels. A box up to this size is drawn whole though part of it is out of sight, so that all of it can be read. */
const LARGEST_WHOLE = 2048;

/** Where a shader lies in one drawing. */
class Placement implements Cache {
  /** From uv to pixels. */
  readonly fromUv = new Matrix();
  /** What uv spans, and what the shader fills. */
  readonly spanned: Box = { x: 0, y: 0, width: 0, height: 0 };
  readonly filled: Box = { x: 0, y: 0, width: 0, height: 0 };
  /** Whether it also fills all around whatever is drawn. */
  open = false;
  readonly pixels = new Area();
  private readonly content = new ContentBox();

  maintain(): boolean {
    return false;
  }

  find(turn: Turn): this {
    const { node, pen, matrix, effects } = turn;
    const { spanned, filled, content } = this;
    if (turn.hasView) {
      turn.placeView();
      viewBoxInto(spanned, node);
      viewBoxInto(filled, node);
      this.open = false;
    } else {
      matrix.copy(turn.layer.matrix);
      content.measure(node, pen.moment);
      this.open = content.open;
      if (node.width > 0 && node.height > 0) node.boxInto(spanned);
      else copyBox(spanned, content.inked, 0);
      let margin = 0;
      for (let i = 0; i <= turn.position; i++) margin += effects[i]?.spread ?? 0;
      if (spanned.width > 0 && spanned.height > 0) copyBox(filled, content.inked, margin);
      else {
        // Nothing has a size, so it spans the screen, and fills only what is drawn.
        const { gl } = pen.batch;
        const { width, height, yAxis } = pen.engine.settings;
        const down = (yAxis === "up" ? -1 : 1) * (gl.drawingBufferHeight / height);
        matrix.set(gl.drawingBufferWidth / width, 0, 0, down, 0, down < 0 ? gl.drawingBufferHeight : 0);
        viewBoxInto(spanned, pen.engine.root);
        filled.width = filled.height = 0;
        this.open = true;
      }
    }
    this.pixels.around(filled, matrix);
    if (filled.width === 0) this.pixels.clear();
    const yUp = pen.engine.settings.yAxis === "up";
    const { x, y, width, height } = spanned;
    this.fromUv.set(width, 0, 0, yUp ? -height : height, x, yUp ? y + height : y).into(matrix);
    return this;
  }
}

function copyBox(box: Box, other: Box, margin: number): void {
  box.x = other.x - margin;
  box.y = other.y - margin;
  box.width = other.width + 2 * margin;
  box.height = other.height + 2 * margin;
}

/** Writes the box that is filled, in uv, with half a pixel more for its soft edge. */
function limitTo({ spanned, filled, fromUv, open }: Placement, yUp: boolean, parameters: Float32Array): void {
  const { a, b, c, d } = fromUv;
  const slackU = open ? 1e30 : (0.499 * Math.sqrt(c * c + d * d)) / Math.abs(a * d - b * c);
  const slackV = open ? 1e30 : (0.499 * Math.sqrt(a * a + b * b)) / Math.abs(a * d - b * c);
  const left = (filled.x - spanned.x) / spanned.width;
  const top = (yUp ? spanned.y + spanned.height - filled.y - filled.height : filled.y - spanned.y) / spanned.height;
  parameters[12] = left - slackU;
  parameters[13] = top - slackV;
  parameters[14] = left + filled.width / spanned.width + slackU;
  parameters[15] = top + filled.height / spanned.height + slackV;
}

/** Sets `time`: the game's, between steps too, less what its item has spent paused. */
function tellTime(turn: Turn, shader: ShaderEffect, time: number[]): void {
  const { engine, moment } = turn.pen;
  const now = shader.pausedAt ?? engine.time - (engine.steps > 0 ? (1 - moment.fraction) * engine.dt : 0);
  time[0] = now - shader.pausedFor;
}

export const paintShader: EffectPainter<ShaderEffect> = (turn, shader) => {
  const { pen, passes, studio, input, output } = turn;
  const programs = pen.cache(UserPrograms);
  const program = shader.glsl && programs.of(shader, shader.glsl);
  if (!program || typeof program.pass === "string") {
    studio.handBack();
    return turn.drawEarlier(turn.layer);
  }
  const placement = pen.cache(Placement);
  const padding = Math.min(Math.ceil(shader.spread * turn.magnification), LARGEST_WHOLE);
  const { pixels } = placement.find(turn);
  const isSmall = Math.max(pixels.width, pixels.height) <= LARGEST_WHOLE;
  turn.reachOut(padding);
  if ((isSmall || turn.hasView) && !output.copy(pixels).cutTo(pen.clip).isEmpty) {
    output.copy(input).join(pixels);
    if (Math.max(output.width, output.height) <= studio.pool.longest - 2) input.copy(output);
  }
  const picture = turn.gather(true);
  // Again, since a shader beneath this one has used it meanwhile.
  placement.find(turn);
  turn
    .cover(picture, placement.open ? padding : 0)
    .join(pixels)
    .cutTo(pen.clip);

  const { size, time } = programs.inputs as Record<"size" | "time", number[]>;
  size[0] = placement.spanned.width;
  size[1] = placement.spanned.height;
  tellTime(turn, shader, time);
  if (turn.proceeds()) {
    passes.setMatrix(8, 6, placement.fromUv);
    passes.setMatrix(0, 4, turn.matrix.copy(placement.fromUv).invert());
    limitTo(placement, pen.engine.settings.yAxis === "up", passes.parameters);
    picture.makeReadable();
    programs.load(program, shader);
    passes.toSurface(program.pass, output, turn.layer, picture);
  } else if (studio.rehearsing && !output.isEmpty) {
    const { signature } = studio;
    signature.numbers[0] = program.readsTime ? time[0]! : 0;
    signature.numbers[1] = size[0];
    signature.numbers[2] = size[1];
    signature.numbers[3] = placement.fromUv.x;
    signature.numbers[4] = placement.fromUv.y;
    signature.addNumbers(5);
  }
  turn.finish(picture);
};

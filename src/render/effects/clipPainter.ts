import type { ClipEffect } from "../../effects/clip.js";
import type { EffectPainter, Turn } from "./chain.js";
import { CLIP } from "./shaders.js";

function cutUpright(turn: Turn): void {
  const { pen, walk, input, output } = turn;
  input.copy(pen.clip);
  if (output.around(turn.box, turn.matrix, true).cutTo(input).isEmpty) return;
  output.copyTo(pen.clip);
  walk.applyClip();
  turn.drawEarlier(turn.layer);
  input.copyTo(pen.clip);
  walk.applyClip();
}

function placeBox(turn: Turn, clip: ClipEffect): void {
  if (clip.cutsToView) return turn.placeView();
  const { x, y, width, height } = clip.cutBox;
  const { box } = turn;
  box.x = x;
  box.y = y;
  box.width = width;
  box.height = height;
  turn.matrix.copy(turn.layer.matrix);
}

/** An upright box with square corners is a scissor. Any other is cut out of a picture. */
export const paintClip: EffectPainter<ClipEffect> = (turn, clip) => {
  const { box, matrix, passes, layer } = turn;
  placeBox(turn, clip);
  const radius = Math.min(clip.cornerRadius, box.width / 2, box.height / 2);
  // Not exactly 0: a view's matrix has been through an inverse.
  const upright = Math.abs(matrix.a * matrix.b) + Math.abs(matrix.c * matrix.d) < 1e-9;
  if (upright && radius === 0) return cutUpright(turn);
  if (turn.input.around(box, matrix).grow(1).cutTo(turn.pen.clip).isEmpty) return;

  // Each item keeps its own opacity, as under a scissor, so that nothing changes as the box starts to turn.
  const picture = turn.gather(false, 1, layer);
  turn.cover(picture, 0);
  if (turn.proceeds()) {
    placeBox(turn, clip);
    const { parameters } = passes;
    turn.passes.setMatrix(0, 4, matrix.invert());
    parameters[4]! -= box.x + box.width / 2;
    parameters[5]! -= box.y + box.height / 2;
    parameters[6] = box.width / 2;
    parameters[7] = box.height / 2;
    parameters[8] = radius;
    passes.toSurface(passes.builtIn(CLIP), turn.output, turn.isolate(), picture);
  } else if (turn.studio.rehearsing) {
    // The box may be the item's own, which changes without the effect's knowing.
    const { signature } = turn.studio;
    const { x, y, width, height } = clip.cutBox;
    signature.numbers[0] = x;
    signature.numbers[1] = y;
    signature.numbers[2] = width;
    signature.numbers[3] = height;
    signature.addNumbers(4);
  }
  turn.finish(picture);
};

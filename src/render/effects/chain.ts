import { WHITE } from "../../core/color.js";
import type { Box } from "../../core/geometry.js";
import { Matrix } from "../../core/matrix.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { fillsView, viewBoxInto, type Effect, type EffectChain } from "../../effects/effect.js";
import { Layer, type Cache, type Pen } from "../pen.js";
import type { EffectsPainter, SceneWalk } from "../sceneWalk.js";
import { Area } from "./area.js";
import { Passes } from "./passes.js";
import { Studio } from "./studio.js";
import type { Surface } from "./surface.js";

/** Applies one kind of effect: it has `turn` draw or gather what comes before, and draws the result. */
export type EffectPainter<E extends Effect> = (turn: Turn, effect: E) => void;

/** One effect's turn at drawing one item. The objects are reused. */
export class Turn {
  readonly pen: Pen;
  readonly studio: Studio;
  readonly passes: Passes;
  walk!: SceneWalk;
  node!: SceneNode;
  depth = 0;
  /** Where and how the result is to be drawn. */
  layer!: Layer;
  /** Pixels per unit of the item. */
  magnification = 0.5;
  /** Whether the item is a camera or the game, whose picture fills a view. */
  hasView = false;
  /** From the space of that view's box to the space of the item's children. */
  readonly fromView = new Matrix();
  /** The effects up to this one, which is at `position`. */
  effects: readonly Effect[] = [];
  position = 0;
  /** For the effect's painter to use. */
  readonly input = new Area();
  readonly output = new Area();
  readonly inner = new Layer();
  readonly matrix = new Matrix();
  readonly box: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly view = new Area();
  private readonly turns: Turns;

  constructor(pen: Pen, turns: Turns) {
    this.pen = pen;
    this.turns = turns;
    this.studio = pen.cache(Studio);
    this.passes = pen.cache(Passes);
  }

  /** Sets `box` to the view's, and `matrix` to the way from there to pixels. */
  placeView(): void {
    viewBoxInto(this.box, this.node);
    this.matrix.copy(this.fromView).into(this.layer.matrix);
  }

  /** Draws the item with the effects before this one. `hasView` is false where the drawing is not for this view. */
  drawEarlier(layer: Layer, hasView: boolean = this.hasView): void {
    if (this.position === 0) return this.walk.drawPlain(this.node, layer, this.depth);
    const turn = this.turns.next(this.walk, this.node, layer, this.depth);
    turn.hasView = hasView;
    turn.fromView.copy(this.fromView);
    turn.play(this.effects, this.position - 1);
  }

  /** The layer for drawing into a picture: opacity and tint are left for when the picture itself is drawn. */
  isolate(): Layer {
    const { inner, layer } = this;
    inner.matrix.copy(layer.matrix);
    inner.opacity = 1;
    inner.tint = WHITE;
    inner.blend = layer.blend;
    inner.view = layer.view;
    return inner;
  }

  /** Sets `input` to what can be seen and all within `reach` pixels of it, as far as a target can hold that. */
  reachOut(reach: number, coarseness = 1): Area {
    const input = this.input.copy(this.pen.clip);
    const room = (this.studio.pool.longest - 4) * coarseness - Math.max(input.width, input.height);
    return input.grow(Math.max(0, Math.min(reach, room >> 1)));
  }

  /**
   * Gives the picture of `input` of the item, with the effects before this one. `needsAlpha` is for an effect to which
   * alpha is the shape: light that items add then gets one. Pass the picture to `finish` after use.
   */
  gather(needsAlpha: boolean, coarseness = 1, inner: Layer = this.isolate()): Surface {
    const { studio, input, view } = this;
    if (this.hasView) {
      this.placeView();
      input.cutTo(view.around(this.box, this.matrix, true));
    }
    const takesBackground = this.takesBackground();
    // A see-through background that goes through an effect must not also lie behind the result.
    if (takesBackground && studio.backdrop.alpha < 255) studio.wipeScreen();
    if (coarseness > 1) inner.matrix.into(this.matrix.set(1 / coarseness, 0, 0, 1 / coarseness, 0, 0));
    const picture = studio.open(input.coarsen(coarseness));
    picture.gatheredAt = this.depth;
    picture.coarseness = coarseness;
    if (needsAlpha || inner.blend !== "normal") picture.keepsLight = false;
    if (this.hasView) picture.edges.copy(view).coarsen(coarseness);
    if (!input.isEmpty) {
      if (takesBackground) picture.backdrop = studio.backdrop;
      this.drawEarlier(inner);
    }
    return studio.close();
  }

  /** Sets `output` to what can be seen of `picture` and all within `reach` pixels of it. */
  cover(picture: Surface, reach: number): Area {
    const output = this.output.copy(picture.drawn).refine(picture.coarseness).grow(reach);
    return (this.hasView ? output.cutTo(this.view) : output).cutTo(this.pen.clip);
  }

  /** Whether the effect is to go on and draw `output`: not if that is empty, nor in a rehearsal. */
  proceeds(): boolean {
    const { studio, output } = this;
    const { surface, signature } = studio;
    if (output.isEmpty) return false;
    // The next effect on the same item gets nothing but this.
    if (surface.gatheredAt === this.depth) surface.closing = true;
    if (!studio.rehearsing) return true;
    signature.addWhole(this.effects[this.position]!.revision);
    signature.addLayer(this.layer);
    signature.addClip(output);
    return surface.accept(output);
  }

  /** Gives back the picture, and the context to the batch. */
  finish(picture: Surface): void {
    this.studio.release(picture);
    this.studio.handBack();
  }

  play(effects: readonly Effect[], position: number): void {
    const effect = effects[position];
    this.effects = effects;
    // An error's handler may have unmounted effects in the midst of the drawing.
    this.position = Math.min(position, effects.length);
    if (effect) (effect.effectKind.painter as EffectPainter<Effect>)(this, effect);
    else this.drawEarlier(this.layer);
    this.turns.inUse--;
  }

  /** On the game itself, the first effect that has a use for the background gets it. */
  private takesBackground(): boolean {
    if (!this.hasView || this.depth > 0) return false;
    let first = 0;
    while (first <= this.position && !this.effects[first]?.treatsBackground) first++;
    return first === this.position;
  }
}

class Turns implements Cache {
  inUse = 0;
  private readonly all: Turn[] = [];
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
  }

  maintain(): boolean {
    this.inUse = 0;
    return false;
  }

  next(walk: SceneWalk, node: SceneNode, layer: Layer, depth: number): Turn {
    const turn = (this.all[this.inUse++] ??= new Turn(this.pen, this));
    turn.walk = walk;
    turn.node = node;
    turn.layer = layer;
    turn.depth = depth;
    const { a, b, c, d } = layer.matrix;
    turn.magnification = Math.sqrt(Math.abs(a * d - b * c));
    return turn;
  }
}

/** The last effect draws, and asks the one before it for its picture. */
export const paintChain: EffectsPainter = (walk, node, parent, layer, depth) => {
  const effects = (node.effects as EffectChain).inOrder;
  const turn = walk.pen.cache(Turns).next(walk, node, layer, depth);
  turn.hasView = fillsView(node);
  if (turn.hasView) turn.fromView.copy(parent.matrix).into(turn.matrix.copy(layer.matrix).invert());
  turn.play(effects, effects.length - 1);
};

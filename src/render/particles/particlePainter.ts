import type { Box, Vector } from "../../core/geometry.js";
import { Matrix } from "../../core/matrix.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { worldMatrix } from "../../core/transform.js";
import type { Emitter } from "../../particles/emitter.js";
import type { ParticlesItem } from "../../particles/particlesItem.js";
import { SHAPES } from "../../particles/settings.js";
import { Area } from "../effects/area.js";
import { linkOwn } from "../effects/programs.js";
import { Studio } from "../effects/studio.js";
import { ImageTextures } from "../imageTextures.js";
import type { Cache, Layer, Painter, Pen } from "../pen.js";
import { DATA_VECTORS, PART_OF_IMAGE, PARTICLE_FRAGMENT, PARTICLE_VERTEX, WHOLE_IMAGE } from "./shaders.js";
import { SwarmBuffers } from "./swarmBuffers.js";

/** In seconds: later than any particle lives. */
const NEVER = 1e6;

/** Draws each emitter with a program of its own, and deletes the buffers of those that have been unmounted. */
class ParticleRenderer implements Cache {
  private readonly byNode = new Map<SceneNode, SwarmBuffers>();
  private readonly nodes: SceneNode[] = [];
  private readonly program: WebGLProgram;
  private readonly dataLocation: WebGLUniformLocation | null;
  private readonly data = new Float32Array(4 * DATA_VECTORS);
  /** From the particles' space to pixels. */
  private readonly matrix = new Matrix();
  private readonly box: Box = { x: 0, y: 0, width: 0, height: 0 };
  private readonly sizes: Vector = { x: 0, y: 0 };
  private readonly area = new Area();
  private readonly studio: Studio;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    const { gl } = pen.batch;
    this.pen = pen;
    this.studio = pen.cache(Studio);
    this.program = linkOwn(gl, PARTICLE_VERTEX, PARTICLE_FRAGMENT);
    this.dataLocation = gl.getUniformLocation(this.program, "data");
    pen.batch.flush();
    this.use();
    gl.uniform1i(gl.getUniformLocation(this.program, "table"), 1);
    this.studio.handBack();
  }

  maintain(): boolean {
    const { nodes } = this;
    let kept = 0;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]!;
      if (!node.disposed) nodes[kept++] = node;
      else {
        this.byNode.get(node)!.destroy();
        this.byNode.delete(node);
      }
    }
    nodes.length = kept;
    return false;
  }

  draw(node: SceneNode, emitter: Emitter, layer: Layer): void {
    const { pen, studio, area } = this;
    const buffers = this.byNode.get(node) ?? this.enrol(node);
    buffers.updateLook(emitter);
    if (!this.place(node, emitter, layer, buffers)) return;
    pen.batch.flush();
    const accepted = studio.surface.accept(area);
    this.describe(emitter, layer, buffers);
    if (accepted) this.submit(emitter, layer, buffers);
    else this.sign(node, emitter, layer);
  }

  private enrol(node: SceneNode): SwarmBuffers {
    const buffers = new SwarmBuffers(this.pen.batch);
    this.byNode.set(node, buffers);
    this.nodes.push(node);
    return buffers;
  }

  /** Sets `matrix` and `area`, and answers whether any particle may be seen. */
  private place(node: SceneNode, { settings, swarm }: Emitter, layer: Layer, buffers: SwarmBuffers): boolean {
    const { pen, matrix, box, sizes } = this;
    if (settings.space === "local") matrix.copy(layer.matrix);
    else if (worldMatrix(matrix, node, pen.moment).determinant === 0) return false;
    else matrix.invert().into(layer.matrix);
    swarm.reachInto(box, sizes);
    const margin = Math.max(sizes.x, sizes.y * buffers.ownWidth) * buffers.reach;
    box.x -= margin;
    box.y -= margin;
    box.width += 2 * margin;
    box.height += 2 * margin;
    return !this.area.around(box, matrix).grow(2).cutTo(pen.clip).isEmpty;
  }

  /** Fills `data` as shaders.ts lists it. */
  private describe(emitter: Emitter, layer: Layer, buffers: SwarmBuffers): void {
    const { data, matrix } = this;
    const { moment, engine } = this.pen;
    const { settings, swarm, reel } = emitter;
    const { held } = this.studio.surface;
    const across = 2 / held.width;
    const down = -2 / held.height;
    data[0] = matrix.a * across;
    data[1] = matrix.b * down;
    data[2] = matrix.c * across;
    data[3] = matrix.d * down;
    data[4] = (matrix.x - held.left) * across - 1;
    data[5] = (matrix.y - held.top) * down + 1;
    data[6] = swarm.clock - (emitter.ranAt === moment.tick ? (1 - moment.fraction) * swarm.lastStep : 0);
    data[7] = swarm.forcesSince;
    data[8] = swarm.gravity.x;
    data[9] = swarm.gravity.y;
    data[10] = swarm.drag;
    data[11] = buffers.ownWidth;
    for (let i = 0; i < 3; i++) data[12 + i] = (((layer.tint >> (16 - 8 * i)) & 255) * layer.opacity) / 255;
    data[15] = layer.opacity;
    data[16] = settings.sizeOverLife.length;
    data[17] = settings.opacityOverLife.length;
    data[18] = settings.colorOverLife.length;
    data[19] = reel ? reel.frames.length : 0;
    data[20] = reel ? (buffers.allWhole ? WHOLE_IMAGE : PART_OF_IMAGE) : SHAPES.indexOf(settings.shape);
    data[21] = +settings.align;
    data[22] = engine.settings.yAxis === "up" ? -1 : 1;
    data[24] = Math.sqrt(Math.abs(matrix.determinant));
    data[25] = reel?.ends ? reel.ends[reel.ends.length - 1]! : 0;
    data[26] = reel?.restsAt ?? NEVER;
    data[27] = +engine.settings.pixelArt;
  }

  private submit(emitter: Emitter, layer: Layer, buffers: SwarmBuffers): void {
    const { pen, studio, data } = this;
    const { batch } = pen;
    const { gl } = batch;
    const { pages } = buffers;
    this.use();
    buffers.bindParticles(emitter);
    batch.bind(1, buffers.table.handle);
    // Frames on several pages take a drawing each, which leaves out the particles of the others.
    for (let page = 0; page < Math.max(1, pages.length); page++) {
      // A shape reads no image, but what is bound must not be the target.
      batch.bind(0, (page < pages.length ? pen.cache(ImageTextures).of(pages[page]!) : buffers.table).handle);
      data[23] = page;
      gl.uniform4fv(this.dataLocation, data);
      for (let pass = 0; studio.surface.blendFor(layer.blend, pass); pass++) {
        gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, emitter.swarm.end - buffers.start);
        batch.drawCalls++;
      }
    }
    studio.handBack();
  }

  /** Tells a `<Cache>` that is rehearsing what would be drawn. */
  private sign(node: SceneNode, { swarm, lookVersion }: Emitter, layer: Layer): void {
    const { signature } = this.studio;
    signature.addLayer(layer);
    signature.addWhole(node.serial);
    signature.addWhole(swarm.generation);
    signature.addWhole(swarm.end);
    signature.addWhole(lookVersion);
    signature.numbers[0] = this.data[6]!;
    signature.numbers[1] = this.matrix.x;
    signature.numbers[2] = this.matrix.y;
    signature.numbers[3] = this.matrix.a;
    signature.numbers[4] = this.matrix.b;
    signature.addNumbers(5);
  }

  private use(): void {
    this.pen.batch.gl.useProgram(this.program);
    this.studio.batchIsBound = false;
  }
}

export const particlePainter: Painter = {
  paint(pen, node, layer) {
    const { emitter, src } = node.item as ParticlesItem;
    const { first, end } = emitter.swarm;
    if (first < end && (emitter.reel || src === undefined)) pen.cache(ParticleRenderer).draw(node, emitter, layer);
  },
};

import type { Paint } from "../../core/color.js";
import type { Matrix } from "../../core/matrix.js";
import type { Cache, Layer, Pen } from "../pen.js";
import { Area } from "./area.js";
import { linkOwn } from "./programs.js";
import { DATA_VECTORS, PASS_HEADER, PASS_VERTEX } from "./shaders.js";
import { Studio } from "./studio.js";
import type { Surface } from "./surface.js";

/** A program that covers an area with pixels worked out from up to two pictures. */
export interface Pass {
  readonly program: WebGLProgram;
  readonly dataLocation: WebGLUniformLocation | null;
}

// Where things are in `data`; shaders.ts has the other side.
const PLACE = 0;
const COLOR = 4;
const PICTURES = 8;
const PARAMETERS = 24;

/** Runs passes. Their coordinates are always the pixels of the surface in hand, however coarse a picture is. */
export class Passes implements Cache {
  private readonly data = new Float32Array(4 * DATA_VECTORS);
  /** The pass's own numbers, which it reads as `pf_a`, `pf_b` and so on, four to each. */
  readonly parameters = this.data.subarray(PARAMETERS);
  private readonly byBody = new Map<string, Pass>();
  private readonly limits = new Area();
  private readonly studio: Studio;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    this.pen = pen;
    this.studio = pen.cache(Studio);
  }

  maintain(): boolean {
    return false;
  }

  /** The pass of one of the bodies in shaders.ts. */
  builtIn(body: string): Pass {
    let pass = this.byBody.get(body);
    if (!pass) this.byBody.set(body, (pass = this.adopt(linkOwn(this.pen.batch.gl, PASS_VERTEX, PASS_HEADER + body))));
    return pass;
  }

  adopt(program: WebGLProgram): Pass {
    const { gl } = this.pen.batch;
    const pass = { program, dataLocation: gl.getUniformLocation(program, "pf_data") };
    this.use(pass);
    gl.uniform1i(gl.getUniformLocation(program, "pf_image1"), 1);
    return pass;
  }

  use(pass: Pass): void {
    this.pen.batch.gl.useProgram(pass.program);
    this.studio.batchIsBound = false;
  }

  /** Writes a colour, premultiplied, to four of the parameters. */
  setPaint(index: number, { rgb, alpha }: Paint): void {
    for (let i = 0; i < 3; i++) this.parameters[index + i] = (((rgb >> (16 - 8 * i)) & 255) * alpha) / 255 / 255;
    this.parameters[index + 3] = alpha / 255;
  }

  /** Writes a matrix to the parameters: four numbers from `index` on, and its translation from `shiftIndex`. */
  setMatrix(index: number, shiftIndex: number, { a, b, c, d, x, y }: Matrix): void {
    const { parameters } = this;
    parameters[index] = a;
    parameters[index + 1] = b;
    parameters[index + 2] = c;
    parameters[index + 3] = d;
    parameters[shiftIndex] = x;
    parameters[shiftIndex + 1] = y;
  }

  /** Fills `area` of a new picture, whose pixels are `coarseness` times as large as those of the surface in hand. */
  toPicture(pass: Pass, area: Area, coarseness: number, first: Surface, second: Surface = first): Surface {
    const { gl } = this.pen.batch;
    const picture = this.studio.blank(area);
    picture.coarseness = coarseness;
    picture.edges.copy(first.edges).coarsen(coarseness / first.coarseness);
    picture.accept(area);
    this.load(pass, picture, coarseness, first, second);
    gl.blendFunc(gl.ONE, gl.ZERO);
    this.cover();
    return picture;
  }

  /** Draws over `area` of the surface in hand, with the layer's opacity, tint and blend. */
  toSurface(pass: Pass, area: Area, layer: Layer, first: Surface, second: Surface = first): void {
    const { data } = this;
    const { surface } = this.studio;
    for (let i = 0; i < 3; i++) data[COLOR + i] = (((layer.tint >> (16 - 8 * i)) & 255) * layer.opacity) / 255;
    data[COLOR + 3] = layer.opacity;
    surface.accept(area);
    this.load(pass, surface, 1, first, second);
    for (let round = 0; surface.blendFor(layer.blend, round); round++) this.cover();
  }

  private load(pass: Pass, { held }: Surface, coarseness: number, first: Surface, second: Surface): void {
    const { data } = this;
    data[PLACE] = coarseness;
    data[PLACE + 1] = -coarseness;
    data[PLACE + 2] = held.left * coarseness;
    data[PLACE + 3] = held.bottom * coarseness;
    this.feed(0, first);
    this.feed(1, second);
    this.use(pass);
    this.pen.batch.gl.uniform4fv(pass.dataLocation, data);
  }

  private feed(slot: number, { target, held, drawn, edges, coarseness }: Surface): void {
    const { data } = this;
    const at = PICTURES + 8 * slot;
    // The texture's first row is the picture's last.
    data[at] = 1 / (coarseness * target!.width);
    data[at + 1] = -1 / (coarseness * target!.height);
    data[at + 2] = -held.left / target!.width;
    data[at + 3] = held.bottom / target!.height;
    // Reading stops at the clear border, or at the edge if that comes first.
    const limits = this.limits.copy(drawn).grow(1).cutTo(edges);
    data[at + 4] = (limits.left + 0.5) * coarseness;
    data[at + 5] = (limits.top + 0.5) * coarseness;
    data[at + 6] = (limits.right - 0.5) * coarseness;
    data[at + 7] = (limits.bottom - 0.5) * coarseness;
    this.pen.batch.bind(slot, target!.texture.handle);
  }

  private cover(): void {
    const { batch } = this.pen;
    const { gl } = batch;
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    batch.drawCalls++;
  }
}

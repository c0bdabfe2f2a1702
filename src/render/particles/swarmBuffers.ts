import type { DecodedImage } from "../../assets/image.js";
import type { Emitter } from "../../particles/emitter.js";
import type { Reel } from "../../particles/reel.js";
import { MOST_STOPS } from "../../particles/settings.js";
import { BIRTH, SPIN, TINT, WORDS, X } from "../../particles/swarm.js";
import type { Batch, Texture } from "../batch.js";
import { TABLE_WIDTH } from "./shaders.js";

/** The width of a shape that is given no size. */
const USUAL_SIZE = 8;
/** The share of the instances drawn that may be dead ones at the start, before the attributes are moved past them. */
const MOST_SKIPPED = 1 / 64;
const FEW = 32;

/** The first word and the length of each attribute. */
const ATTRIBUTES = [X, 4, BIRTH, 4, SPIN, 2, TINT, 4];

/** One emitter's particles, curves and frames, as the graphics card holds them. */
export class SwarmBuffers {
  readonly table: Texture;
  /** The images that its frames are on. */
  pages: DecodedImage[] = [];
  /** The width of a particle that is given none. */
  ownWidth = USUAL_SIZE;
  /** How far a particle ever reaches from its centre, in widths. */
  reach = 1;
  allWhole = false;
  /** The particle that is the first instance. */
  start = 0;
  private readonly vertices: WebGLVertexArrayObject;
  private readonly buffer: WebGLBuffer;
  private bytes = 0;
  private sentTo = 0;
  private generation = -1;
  private lookVersion = -1;
  private readonly batch: Batch;

  constructor(batch: Batch) {
    const { gl } = batch;
    this.batch = batch;
    this.vertices = gl.createVertexArray();
    this.buffer = gl.createBuffer();
    this.table = batch.createTexture();
    // Textures of floats cannot be filtered.
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }

  destroy(): void {
    const { gl } = this.batch;
    gl.deleteVertexArray(this.vertices);
    gl.deleteBuffer(this.buffer);
    gl.deleteTexture(this.table.handle);
  }

  /** Binds the particles, and sends those that the card lacks. */
  bindParticles({ swarm }: Emitter): void {
    const { gl } = this.batch;
    const { floats, first, end } = swarm;
    const isNew = this.bytes === 0;
    gl.bindVertexArray(this.vertices);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer);
    if (this.generation !== swarm.generation) {
      // A new store, so as not to wait for the drawings that read the old one.
      gl.bufferData(gl.ARRAY_BUFFER, (this.bytes = floats.byteLength), gl.DYNAMIC_DRAW);
      this.generation = swarm.generation;
      this.sentTo = 0;
    }
    const unsent = this.sentTo === 0 ? first : this.sentTo;
    const fresh = this.sentTo === 0 && this.start !== first;
    if (unsent < end)
      gl.bufferSubData(gl.ARRAY_BUFFER, 4 * WORDS * unsent, floats, WORDS * unsent, WORDS * (end - unsent));
    this.sentTo = end;
    if (isNew || fresh || first - this.start > FEW + MOST_SKIPPED * (end - first)) this.point(first, isNew);
  }

  updateLook(emitter: Emitter): void {
    if (emitter.lookVersion !== this.lookVersion) this.fillTable(emitter);
  }

  private fillTable({ settings, reel, lookVersion }: Emitter): void {
    const { gl } = this.batch;
    const rows = 1 + Math.ceil((3 * (reel?.frames.length ?? 0)) / TABLE_WIDTH);
    const texels = new Float32Array(4 * TABLE_WIDTH * rows);
    this.lookVersion = lookVersion;
    settings.sizeOverLife.forEach((stop, i) => (texels[4 * i] = stop));
    settings.opacityOverLife.forEach((stop, i) => (texels[4 * (MOST_STOPS + i)] = stop));
    settings.colorOverLife.forEach(({ rgb, alpha }, i) => {
      const channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255, alpha].map((channel) => channel / 255);
      texels.set(channels, 4 * (2 * MOST_STOPS + i));
    });
    this.ownWidth = USUAL_SIZE;
    this.reach = Math.SQRT1_2;
    this.pages = [...new Set(reel?.frames.map((frame) => frame.image))];
    if (reel) this.listFrames(reel, texels);
    this.reach *= Math.max(...settings.sizeOverLife);

    this.batch.edit(this.table);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TABLE_WIDTH, rows, 0, gl.RGBA, gl.FLOAT, texels);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  }

  /** Lengths are in widths of the first frame, so that the frames keep their proportions. */
  private listFrames({ frames, ends }: Reel, texels: Float32Array): void {
    this.ownWidth = frames[0]!.originalWidth / frames[0]!.scale || 1;
    this.allWhole = frames.every((frame) => frame.cutout.whole);
    frames.forEach(({ cutout, originalWidth, originalHeight, scale, pivot = { x: 0.5, y: 0.5 }, image }, i) => {
      const width = originalWidth / scale / this.ownWidth;
      const height = originalHeight / scale / this.ownWidth;
      const placed = cutout.shares.map((share, at) =>
        at < 4 ? share : (share - (at === 8 ? pivot.x : at === 9 ? pivot.y : 0)) * (at % 2 ? height : width),
      );
      texels.set([...placed, ends?.[i] ?? 0, this.pages.indexOf(image)], 4 * (TABLE_WIDTH + 3 * i));
      const farthest = Math.hypot(width * (0.5 + Math.abs(pivot.x - 0.5)), height * (0.5 + Math.abs(pivot.y - 0.5)));
      this.reach = Math.max(this.reach, farthest);
    });
  }

  private point(start: number, isNew: boolean): void {
    const { gl } = this.batch;
    this.start = start;
    for (let location = 0; location < ATTRIBUTES.length / 2; location++) {
      const word = ATTRIBUTES[2 * location]!;
      const type = word === TINT ? gl.UNSIGNED_BYTE : gl.FLOAT;
      gl.vertexAttribPointer(
        location,
        ATTRIBUTES[2 * location + 1]!,
        type,
        word === TINT,
        4 * WORDS,
        4 * (WORDS * start + word),
      );
      if (!isNew) continue;
      gl.enableVertexAttribArray(location);
      gl.vertexAttribDivisor(location, 1);
    }
  }
}

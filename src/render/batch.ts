import { PlayfieldError } from "../core/errors.js";
import type { Blend } from "../core/item.js";
import { fragmentShader, TEXTURE_SLOTS, VERTEX_SHADER } from "./shaders.js";

/** 32-bit words per instance: ten floats, the colour, the mode. */
export const STRIDE = 12;
export const COLOR = 10;
export const MODE = 11;
const FIRST_CAPACITY = 1024;

export interface Texture {
  readonly handle: WebGLTexture;
  /** The batch, by its serial, in which `slot` is this texture's. */
  batch: number;
  slot: number;
}

/** Takes the batch's instances in place of the screen, while an effect is gathering its picture. */
export interface Intake {
  receive(): void;
  /** Hears that `pen.clip` has changed. */
  recut(): void;
}

function compile(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, fragmentShader()],
  ] as const) {
    const shader = gl.createShader(type);
    // Null when the context has been lost.
    if (!shader) return program;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS) || gl.isContextLost()) return program;
  throw new PlayfieldError(
    "no-webgl2",
    `This game cannot be drawn: the graphics driver refused its shaders (${gl.getProgramInfoLog(program)}). Update the browser or the driver.`,
  );
}

/** Gathers instances in one array, and draws them all when the textures, the blend or the clip must change. */
export class Batch {
  readonly gl: WebGL2RenderingContext;
  floats = new Float32Array(STRIDE * FIRST_CAPACITY);
  ints = new Int32Array(this.floats.buffer);
  /** Words written. */
  used = 0;
  drawCalls = 0;
  blend: Blend = "normal";
  intake: Intake | undefined = undefined;
  slotsUsed = 0;
  readonly wanted: WebGLTexture[] = [];
  serial = 0;
  /** The texture that each slot is known to hold. */
  readonly bound: (WebGLTexture | undefined)[] = [];
  private readonly blank: WebGLTexture;
  private readonly screen: WebGLUniformLocation | null;

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    const program = compile(gl);
    gl.useProgram(program);
    this.screen = gl.getUniformLocation(program, "screen");
    gl.uniform1iv(
      gl.getUniformLocation(program, "images"),
      Array.from({ length: TEXTURE_SLOTS }, (_, slot) => slot),
    );

    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    [
      [4, 0],
      [2, 4],
      [4, 6],
      [4, COLOR],
      [1, MODE],
    ].forEach(([count, word], location) => {
      const isColor = word === COLOR;
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, count!, isColor ? gl.UNSIGNED_BYTE : gl.FLOAT, isColor, 4 * STRIDE, 4 * word!);
      gl.vertexAttribDivisor(location, 1);
    });
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    this.blank = this.createTexture().handle;
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 1, 1);
  }

  begin(width: number, height: number, pixelArt: boolean): void {
    this.drawCalls = 0;
    this.gl.viewport(0, 0, width, height);
    this.gl.uniform3f(this.screen, 2 / width, 2 / height, pixelArt ? 1 : 0);
  }

  /** Makes room for `count` more instances. It may replace `floats` and `ints`. */
  reserve(count: number): void {
    const needed = this.used + STRIDE * count;
    if (needed <= this.ints.length) return;
    const ints = new Int32Array(Math.max(needed, 2 * this.ints.length));
    ints.set(this.ints);
    this.ints = ints;
    this.floats = new Float32Array(ints.buffer);
  }

  setBlend(blend: Blend): void {
    if (blend === this.blend) return;
    this.flush();
    this.blend = blend;
  }

  /** The slot from which the next instance can read `texture`. It may flush. */
  slotOf(texture: Texture): number {
    if (texture.batch !== this.serial) {
      if (this.slotsUsed === TEXTURE_SLOTS) this.flush();
      texture.batch = this.serial;
      texture.slot = this.slotsUsed++;
      this.wanted[texture.slot] = texture.handle;
    }
    return texture.slot;
  }

  /** A texture with no pixels yet, bound for editing. */
  createTexture(): Texture {
    const { gl } = this;
    const texture = { handle: gl.createTexture(), batch: -1, slot: 0 };
    this.edit(texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    return texture;
  }

  edit(texture: Texture): void {
    this.bind(0, texture.handle);
  }

  flush(): void {
    if (this.used > 0) {
      if (this.intake) this.intake.receive();
      else {
        this.applyBlend(this.blend);
        this.submit();
      }
    }
    this.used = this.slotsUsed = 0;
    this.serial = (this.serial + 1) & 0xfffffff;
  }

  applyBlend(blend: Blend): void {
    const { gl } = this;
    // Colours are premultiplied throughout.
    const source = blend === "multiply" ? gl.DST_COLOR : gl.ONE;
    const behind = blend === "add" ? gl.ONE : blend === "screen" ? gl.ONE_MINUS_SRC_COLOR : gl.ONE_MINUS_SRC_ALPHA;
    gl.blendFuncSeparate(source, behind, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  submit(): void {
    const { gl } = this;
    for (let slot = 0; slot < TEXTURE_SLOTS; slot++) {
      const handle = slot < this.slotsUsed ? this.wanted[slot]! : this.blank;
      if (this.bound[slot] !== handle) this.bind(slot, handle);
    }
    gl.bufferData(gl.ARRAY_BUFFER, this.floats, gl.DYNAMIC_DRAW, 0, this.used);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, this.used / STRIDE);
    this.drawCalls++;
  }

  bind(slot: number, handle: WebGLTexture): void {
    this.gl.activeTexture(this.gl.TEXTURE0 + slot);
    this.gl.bindTexture(this.gl.TEXTURE_2D, (this.bound[slot] = handle));
  }
}

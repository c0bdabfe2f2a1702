import { PlayfieldError } from "../../core/errors.js";
import type { Glsl } from "../../effects/glsl.js";
import { INPUTS, type ShaderEffect } from "../../effects/shader.js";
import type { Texture } from "../batch.js";
import { ImageTextures } from "../imageTextures.js";
import type { Cache, Pen } from "../pen.js";
import { Passes, type Pass } from "./passes.js";
import { link } from "./programs.js";
import { PASS_VERTEX, userPrelude } from "./shaders.js";

/** The first two texture units are the passes'. */
const FIRST_UNIT = 2;
/** So that a shader which is switched on for every hit is not compiled for each. */
const MOST_IDLE_PROGRAMS = 8;

interface Uniform {
  readonly name: string;
  readonly location: WebGLUniformLocation | null;
  /** Unset for a sampler. */
  readonly upload: Upload | undefined;
  readonly numbers: number[];
}

type Upload = (gl: WebGL2RenderingContext, location: WebGLUniformLocation | null, numbers: number[]) => void;

export interface UserProgram {
  /** The compiler's complaint, in place of a pass. */
  readonly pass: Pass | string;
  readonly uniforms: readonly Uniform[];
  readonly readsTime: boolean;
}

/** For each type of uniform: how many numbers it takes, and how. */
function uploads(gl: WebGL2RenderingContext): Map<number, [number, Upload]> {
  const table = new Map<number, [number, Upload]>();
  const constants = gl as unknown as Record<string, number>;
  for (const size of [1, 2, 3, 4] as const) {
    for (const [type, suffix] of [
      ["FLOAT", "f"],
      ["INT", "i"],
      ["BOOL", "f"],
      ["UNSIGNED_INT", "ui"],
    ] as const) {
      const method = `uniform${size}${suffix}v` as const;
      table.set(constants[size > 1 ? `${type}_VEC${size}` : type]!, [size, (gl, at, data) => gl[method](at, data)]);
    }
  }
  for (const shape of ["2", "3", "4", "2x3", "2x4", "3x2", "3x4", "4x2", "4x3"] as const) {
    const method = `uniformMatrix${shape}fv` as const;
    table.set(constants[`FLOAT_MAT${shape}`]!, [
      +shape[0]! * +shape.at(-1)!,
      (gl, at, data) => gl[method](at, false, data),
    ]);
  }
  return table;
}

function explain(shader: ShaderEffect, { body }: Glsl, log: string): PlayfieldError {
  const [, number, complaint] = /^ERROR: \d+:(\d+): (.*)/m.exec(log) ?? [];
  const lines = body.split("\n");
  const line = Math.min(Number(number), lines.length);
  const cause = complaint
    ? `line ${line}: ${complaint.replace(/pf_main/g, "main")}, in "${lines[line - 1]?.trim().slice(0, 120)}"`
    : log.replace(/\0/g, "").trim();
  const message = `${shader.toString()} fragment does not compile: ${cause}. Mend it as GLSL ES 3.00; until then the item is drawn without it.`;
  return new PlayfieldError("bad-shader", message, { cause: log });
}

/** Compiles each of the users' shaders once, however many items have it, and deletes it when none has. */
export class UserPrograms implements Cache {
  /** What the engine's own inputs are in the drawing at hand. */
  readonly inputs: Record<string, number[]> = { size: [0.5, 0.5], time: [0.5] };
  private readonly bySource = new Map<string, UserProgram>();
  private readonly users: { shader: ShaderEffect; glsl: Glsl; key: string }[] = [];
  private readonly byGlsl = new Map<Glsl, UserProgram>();
  private readonly blank: Texture;
  private readonly pen: Pen;

  constructor(pen: Pen) {
    const { gl } = pen.batch;
    this.pen = pen;
    this.blank = pen.batch.createTexture();
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 1, 1);
  }

  maintain(): boolean {
    const { users } = this;
    let kept = 0;
    for (let i = 0; i < users.length; i++) {
      const user = users[i]!;
      if (!user.shader.disposed && user.shader.glsl === user.glsl) users[kept++] = user;
      else this.byGlsl.delete(user.glsl);
    }
    if (kept === users.length) return false;
    users.length = kept;
    this.dropIdle();
    return false;
  }

  /** Reports a compile error, once for each shader. */
  of(shader: ShaderEffect, glsl: Glsl): UserProgram {
    return this.byGlsl.get(glsl) ?? this.enrol(shader, glsl);
  }

  /** Sets the user's uniforms and images. */
  load({ pass, uniforms }: UserProgram, shader: ShaderEffect): void {
    const { pen } = this;
    const { gl } = pen.batch;
    pen.cache(Passes).use(pass as Pass);
    for (let i = 0, unit = FIRST_UNIT; i < uniforms.length; i++) {
      const { name, location, upload, numbers } = uniforms[i]!;
      if (upload) {
        const values = shader.uniformValues.get(name) ?? this.inputs[name];
        for (let at = 0; at < numbers.length; at++) numbers[at] = values && at < values.length ? values[at]! : 0;
        upload(gl, location, numbers);
      } else {
        const image = shader.imageFor(name);
        pen.batch.bind(unit, (image ? pen.cache(ImageTextures).of(image) : this.blank).handle);
        gl.uniform1i(location, unit++);
      }
    }
  }

  private dropIdle(): void {
    const used = new Set(this.users.map(({ key }) => key));
    const idle = [...this.bySource].filter(([key]) => !used.has(key));
    for (const [key, { pass }] of idle.slice(0, -MOST_IDLE_PROGRAMS)) {
      if (typeof pass !== "string") this.pen.batch.gl.deleteProgram(pass.program);
      this.bySource.delete(key);
    }
  }

  private enrol(shader: ShaderEffect, glsl: Glsl): UserProgram {
    const inputs = Object.entries(INPUTS).filter(([name]) => !glsl.uniforms.has(name));
    const key = userPrelude(inputs.map(([name, type]) => `uniform ${type} ${name};`).join(""), glsl.output) + glsl.body;
    const program = this.bySource.get(key) ?? this.compile(key);
    this.bySource.set(key, program);
    this.byGlsl.set(glsl, program);
    this.users.push({ shader, glsl, key });
    if (typeof program.pass === "string" && shader.blamed !== glsl) {
      shader.blamed = glsl;
      this.pen.engine.fail(explain(shader, glsl, program.pass));
    }
    return program;
  }

  private compile(source: string): UserProgram {
    const { gl } = this.pen.batch;
    const program = link(gl, PASS_VERTEX, source);
    if (typeof program === "string") return { pass: program, uniforms: [], readsTime: false };
    const table = uploads(gl);
    const count = (gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number | null) ?? 0;
    const uniforms = Array.from({ length: count }, (_, index) => gl.getActiveUniform(program, index)).flatMap(
      (info) => {
        if (!info || info.name.startsWith("pf_")) return [];
        const [size = 0, upload] = table.get(info.type) ?? [];
        const location = gl.getUniformLocation(program, info.name);
        return {
          name: info.name.replace(/\[0\]$/, ""),
          location,
          upload,
          numbers: Array<number>(size * info.size).fill(0),
        };
      },
    );
    const readsTime = uniforms.some(({ name }) => name === "time");
    return { pass: this.pen.cache(Passes).adopt(program), uniforms, readsTime };
  }
}

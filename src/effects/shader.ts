import { isSource, type AssetSource } from "../assets/asset.js";
import type { Gate } from "../assets/assetItem.js";
import type { DecodedImage } from "../assets/image.js";
import { AssetStore, type AssetUser, type Entry } from "../assets/store.js";
import * as check from "../core/checks.js";
import { PlayfieldError } from "../core/errors.js";
import { suggest } from "../core/suggest.js";
import { readPicture } from "../sheets/pictureDemand.js";
import { Effect } from "./effect.js";
import { numbersIn, readGlsl, type Glsl } from "./glsl.js";
import { uniformNumbers, type UniformValue } from "./uniforms.js";

const LONGEST_SOURCE = 1_000_000;
/** Every device has 16 texture units, and the engine takes two. */
const MOST_IMAGES = 14;

/** The uniforms that the engine gives a value, and their types. */
export const INPUTS: Readonly<Record<string, string>> = { size: "vec2", time: "float" };

function record<T>(where: check.Where, name: string, value: T): T {
  return typeof value === "object" && !Array.isArray(value) ? value : check.refuse(where, name, value, "an object");
}

export class ShaderEffect extends Effect implements AssetUser {
  /** The latest source and values that suited each other. */
  glsl: Glsl | undefined = undefined;
  uniformValues: ReadonlyMap<string, readonly number[]> = new Map();
  gate: Gate | undefined = undefined;
  /** The source whose compile error has been reported. */
  blamed: Glsl | undefined = undefined;
  /** The game time at which its item was paused, if it is; and how long it has been before. */
  pausedAt: number | undefined = undefined;
  pausedFor = 0;
  private givenGlsl: Glsl | undefined = undefined;
  private givenUniforms: Readonly<Record<string, UniformValue | undefined>> = {};
  private entries = new Map<string, Entry>();
  private margin = 0;
  private state: "mounting" | "settled" | "unsettled" = "mounting";

  set fragment(value: string) {
    const remedy = "Import a file of GLSL with ?raw.";
    if (typeof value !== "string" || value.length > LONGEST_SOURCE)
      check.refuse(this, "fragment", value, `a string of at most ${LONGEST_SOURCE} characters`, remedy);
    const glsl = readGlsl(value);
    if (!glsl.hasMain) check.refuse(this, "fragment", value, "GLSL with a void main()", remedy);
    this.givenGlsl = glsl;
    this.unsettle();
  }

  set uniforms(value: Readonly<Record<string, UniformValue | undefined>>) {
    this.givenUniforms = record(this, "uniforms", value);
    this.unsettle();
  }

  set images(value: Readonly<Record<string, AssetSource | undefined>>) {
    const given = Object.entries(record(this, "images", value)).filter(([, source]) => source !== undefined);
    if (given.length > MOST_IMAGES) check.refuse(this, "images", given.length, `at most ${MOST_IMAGES}`);
    for (const [name, source] of given)
      if (!isSource(source)) check.refuse(this, `images.${name}`, source, "a URL, a path, a Blob or a loaded image");
    if (this.disposed) return;
    const store = this.home.engine.service(AssetStore);
    this.hold(new Map(given.map(([name, source]) => [name, store.acquire(source!, readPicture)])));
    this.unsettle();
  }

  set padding(value: number) {
    this.margin = check.atLeast(0, this, "padding", value);
    this.touch();
  }

  override get spread(): number {
    return this.margin;
  }

  override get treatsBackground(): boolean {
    return true;
  }

  override get loaded(): boolean {
    return [...this.entries.values()].every((entry) => entry.asset);
  }

  imageFor(name: string): DecodedImage | undefined {
    return this.entries.get(name)?.asset?.images[0];
  }

  assetArrived(): void {
    this.touch();
  }

  override checkWhole(): void {
    this.state = "settled";
    const glsl = this.givenGlsl ?? check.refuse(this, "fragment", undefined, "a string of GLSL");
    const values = new Map<string, readonly number[]>();
    for (const [name, value] of Object.entries(this.givenUniforms))
      if (value !== undefined) values.set(name, uniformNumbers(this, name, value, glsl.uniforms.get(name)));
    for (const [name, { type }] of glsl.conditional ? [] : glsl.uniforms) {
      if (type === "sampler2D") this.requireValue(name, type, "images", this.entries, glsl);
      else if (numbersIn(type) && INPUTS[name] !== type) this.requireValue(name, type, "uniforms", values, glsl);
    }
    this.glsl = glsl;
    this.uniformValues = values;
    this.touch();
  }

  override refresh(): void {
    super.refresh();
    const { time } = this.home.engine;
    if (this.node?.frozen) this.pausedAt ??= time;
    else if (this.pausedAt !== undefined) {
      this.pausedFor += time - this.pausedAt;
      this.pausedAt = undefined;
    }
  }

  override dispose(): void {
    this.hold(new Map());
    super.dispose();
  }

  private requireValue(name: string, type: string, prop: string, given: Map<string, unknown>, glsl: Glsl): void {
    if (given.has(name)) return;
    const hint = suggest(
      name,
      [...given.keys()].filter((other) => !glsl.uniforms.has(other)),
    );
    const problem = `${this.toString()} declares uniform ${type} ${name}, but ${prop} has no "${name}".`;
    throw new PlayfieldError("bad-prop", `${problem} ${hint || "Give it a value."}`);
  }

  private hold(entries: Map<string, Entry>): void {
    for (const entry of this.entries.values()) {
      entry.waiting.delete(this);
      this.home.engine.service(AssetStore).release(entry);
    }
    this.entries = entries;
    for (const entry of entries.values()) {
      if (!entry.asset) entry.waiting.add(this);
      this.gate?.notice(entry);
    }
  }

  /** A new source and its new uniforms arrive one after the other, so they are compared once both are in. */
  private unsettle(): void {
    if (this.state !== "settled") return;
    const { engine } = this.home;
    this.state = "unsettled";
    engine.host.settle(() => {
      try {
        if (!this.disposed) this.checkWhole();
      } catch (error) {
        engine.fail(error);
      }
    });
  }
}

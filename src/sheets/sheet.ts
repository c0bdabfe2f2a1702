import type { Asset } from "../assets/asset.js";
import { nameOf } from "../assets/files.js";
import type { DecodedImage } from "../assets/image.js";
import { refuse, type Where } from "../core/checks.js";
import type { Box, Vector } from "../core/geometry.js";
import { nearest } from "../core/suggest.js";
import { animationOver, customAnimation, type Animation, type AnimationOptions } from "./animation.js";
import type { Frame } from "./frame.js";
import { Player, type Stand } from "./player.js";
import { DEFAULT_SOLIDITY, type SoliditySettings } from "./solidity.js";

/** An Aseprite slice as it is from one frame on, in pixels from that frame's top left. */
export interface SliceKey {
  /** The place of that frame in the sheet. */
  readonly frame: number;
  readonly bounds: Readonly<Box>;
  /** Both from the top left of `bounds`. */
  readonly center?: Readonly<Box>;
  readonly pivot?: Readonly<Vector>;
}

/** One of a sheet's images, with the settings that an atlas gives for it. Drawing goes by the game's `pixelArt`. */
export interface Page {
  readonly image: DecodedImage;
  readonly format?: string;
  /** For minifying and for magnifying. */
  readonly filter?: readonly [string, string];
  readonly repeat?: string;
  readonly premultiplied?: boolean;
}

export interface SheetParts {
  readonly frames: readonly Frame[];
  readonly pages: readonly Page[];
  /** Found by name like `frames`, but not among them. */
  readonly otherFrames?: readonly Frame[];
  readonly slices?: ReadonlyMap<string, readonly SliceKey[]>;
  readonly settings?: SoliditySettings;
}

const EXTENSION = /\.(png|jpe?g|gif|webp|bmp|tga|tiff?|psd|svg|ase|aseprite)$/i;

export function withoutExtension(name: string): string {
  return name.replace(EXTENSION, "");
}

/** Frames and animations, on one image or several. */
export class Sheet implements Asset, SoliditySettings {
  readonly kind = "sheet";
  readonly url: string;
  /** Those of this file, in its order. */
  readonly frames: readonly Frame[];
  readonly animations: ReadonlyMap<string, Animation> = new Map();
  readonly slices: ReadonlyMap<string, readonly SliceKey[]>;
  readonly pages: readonly Page[];
  readonly images: readonly DecodedImage[];
  readonly transparencyThreshold: number;
  readonly sparsity: number;
  readonly assumeOpaque: boolean;
  /** Each name's frames by index, with -1 last. */
  private readonly byName = new Map<string, Frame[]>();
  private readonly fullNames = new Map<string, string>();
  private lastHint: { name: string; among: unknown; hint: string } | undefined = undefined;

  /** @internal */
  constructor(url: string, parts: SheetParts, animate?: (sheet: Sheet) => ReadonlyMap<string, Animation>) {
    const settings = parts.settings ?? DEFAULT_SOLIDITY;
    this.url = url;
    this.frames = parts.frames;
    this.slices = parts.slices ?? new Map();
    this.pages = parts.pages;
    this.images = parts.pages.map((page) => page.image);
    this.transparencyThreshold = settings.transparencyThreshold;
    this.sparsity = settings.sparsity;
    this.assumeOpaque = settings.assumeOpaque;
    for (const frame of [...parts.frames, ...(parts.otherFrames ?? [])]) {
      if (!this.byName.has(frame.name)) this.byName.set(frame.name, []);
      this.byName.get(frame.name)!.push(frame);
      if (!this.fullNames.has(withoutExtension(frame.name)))
        this.fullNames.set(withoutExtension(frame.name), frame.name);
    }
    for (const frames of this.byName.values()) frames.sort((a, b) => (a.index >>> 0) - (b.index >>> 0));
    if (animate) this.animations = animate(this);
  }

  /** Every name that `frame` knows. */
  get names(): string[] {
    return [...this.byName.keys()];
  }

  /**
   * The frame of that name, with or without its file's extension; or at that place in `frames`.
   * Without an `index`, the first of its name. Nothing if there is none.
   */
  frame(name: string | number, index?: number): Frame | undefined {
    if (typeof name === "number") return this.frames[name];
    const frames = this.framesNamed(name);
    if (frames) return index === undefined ? frames[0] : frames.find((frame) => frame.index === index);
    // An atlas stores walk_3.png as "walk" with index 3.
    const [, stem, digits] = /^(.*)_(\d+)$/s.exec(withoutExtension(String(name))) ?? [];
    return index === undefined && stem ? this.byName.get(stem)?.find((frame) => frame.index === +digits!) : undefined;
  }

  /** The first frame of each name: of all names, or of those listed that it has. */
  export(names: readonly string[] = this.names): Map<string, Frame> {
    return new Map(names.flatMap((name) => (this.frame(name) ? [[name, this.frame(name)!] as const] : [])));
  }

  /** @internal */
  requireFrame(where: Where, name: string | number = 0, index?: number): Frame {
    const frame = this.frame(name, index);
    if (frame) return frame;
    const file = nameOf(this.url);
    if (typeof name === "number")
      refuse(where, "frame", name, `a place in ${file}, from 0 to ${this.frames.length - 1}`);
    const indexes = this.framesNamed(name)?.map((other) => other.index);
    if (indexes) refuse(where, "index", index, `one that "${name}" has in ${file}: ${indexes.slice(0, 40).join(", ")}`);
    const hint = this.animations.has(name) ? "That is an animation." : this.nearest(name, this.byName);
    return refuse(where, "frame", name, `a frame of ${file}`, hint);
  }

  /**
   * A frame's name will do, for an animation that stands still.
   * @internal
   */
  requireAnimation(where: Where, wanted: string | AnimationOptions, prop = "animation"): Animation {
    if (typeof wanted === "object") {
      const framesOf = (names: AnimationOptions["frames"]): readonly Frame[] =>
        names?.map((name) => this.requireFrame(where, name)) ?? this.frames;
      return customAnimation(where, prop, wanted, framesOf);
    }
    const animation = this.animations.get(wanted);
    if (animation) return animation;
    const still = this.frame(wanted);
    if (still) return animationOver([still]);
    const hint = this.nearest(wanted, this.animations) || "It has none: list the frames, as in { frames: [0, 1, 2] }.";
    return refuse(where, prop, wanted, `an animation of ${nameOf(this.url)}`, hint);
  }

  /**
   * Here, so that a game with no sheet never loads a player.
   * @internal
   */
  createPlayer(stand: Stand, animation: Animation): Player {
    return new Player(stand, animation);
  }

  /** Comparing names is slow, and a thousand sprites may make one mistake. */
  private nearest(name: string, among: ReadonlyMap<string, unknown>): string {
    const { lastHint } = this;
    if (lastHint?.name === name && lastHint.among === among) return lastHint.hint;
    return (this.lastHint = { name, among, hint: nearest(name, among.keys()) }).hint;
  }

  private framesNamed(name: string): Frame[] | undefined {
    return this.byName.get(name) ?? this.byName.get(this.fullNames.get(name) ?? withoutExtension(String(name)));
  }
}

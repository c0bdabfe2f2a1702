import * as check from "../../core/checks.js";
import { toPaint, type Color, type Paint } from "../../core/color.js";
import { ORIGIN, type Vector } from "../../core/geometry.js";
import { AUTO, Item } from "../../core/item.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { isWithin } from "../checks.js";
import { followSettings } from "../followSettings.js";
import { Machines, type Display, type Machine } from "../machine.js";
import { TV_SYSTEMS, type TvSystem } from "../system.js";
import { FontChoice } from "../text/fontChoice.js";
import type { TextFontSource } from "../text/fontFile.js";
import { MachineScreens } from "../text/machineScreens.js";
import { toTube, type Crt, type Tube } from "./tube.js";

const SCALINGS = ["whole", "fit"] as const;
/** `"whole"` shrinks the game's picture until each low-resolution pixel is a whole number of the device's. */
export type RetroScaling = (typeof SCALINGS)[number];

/** The usual text screen, in fine pixels and scanlines. */
const LEAST_RESOLUTION = { width: 320, height: 192 };
/** Pixels each way: what every WebGL2 device can draw into, less a border. */
const MOST_RESOLUTION = 2046;
const COLORS = 256;

function checkPalette(node: SceneNode, palette: readonly number[]): readonly number[] {
  const list: unknown = palette;
  const isColorByte = (value: unknown): boolean => isWithin(0, COLORS - 1, value);
  if (Array.isArray(list) && list.length > 0 && list.length <= COLORS && list.every(isColorByte)) return [...palette];
  return check.refuse(node, "palette", palette, `false, or 1 to ${COLORS} colour bytes from 0x00 to 0xff`);
}

/** A `<RetroMode>`. Its position is the origin of its screen, and of its children. */
export class RetroItem extends Item {
  /** @internal */
  readonly machine: Machine;
  /** @internal */
  tube: Tube | undefined = undefined;
  /** @internal */
  backPaint: Paint | undefined = undefined;
  #display: Display = { width: 0, height: 0, pixelSize: 1 };
  /** Held here too, so that it is checked and loaded before any screen needs it. */
  readonly #font = new FontChoice(this.node);
  #pixelSize: number | undefined;
  #palette: boolean | readonly number[] = true;
  #scaling: RetroScaling = "whole";
  #system: TvSystem = "pal";

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.machine = node.engine.service(Machines).install(node);
    this.layOut();
    followSettings(node, () => this.layOut());
  }

  get system(): TvSystem {
    return this.#system;
  }
  set system(value: TvSystem) {
    this.machine.system.set((this.#system = check.oneOf(TV_SYSTEMS, this.node, "system", value)));
  }

  get font(): TextFontSource | undefined {
    return this.#font.source;
  }
  set font(source: TextFontSource | undefined) {
    this.#font.choose(source);
    this.machine.font.set(source);
  }

  get maxScreens(): number {
    return this.machine.part(MachineScreens).screens.maxScreens;
  }
  set maxScreens(value: number) {
    this.machine.part(MachineScreens).screens.maxScreens = value;
  }

  /** Units to one low-resolution pixel. */
  get pixelSize(): number {
    return this.#display.pixelSize;
  }
  set pixelSize(value: number | undefined) {
    this.#pixelSize = value === undefined ? value : check.positive(this.node, "pixelSize", value);
    this.layOut();
  }

  get palette(): boolean | readonly number[] {
    return this.#palette;
  }
  set palette(value: boolean | readonly number[]) {
    this.#palette = typeof value === "boolean" ? value : checkPalette(this.node, value);
    this.node.engine.changed = true;
  }

  get crt(): false | Crt {
    return this.tube ? { ...this.tube } : false;
  }
  set crt(value: boolean | Crt) {
    this.tube = toTube(this.node, value);
    this.layOut();
  }

  get background(): Color | undefined {
    return this.backPaint?.color;
  }
  set background(value: Color | undefined) {
    this.backPaint = value === undefined ? value : toPaint(this.node, "background", value);
    this.layOut();
  }

  get scaling(): RetroScaling {
    return this.#scaling;
  }
  set scaling(value: RetroScaling) {
    this.#scaling = check.oneOf(SCALINGS, this.node, "scaling", value);
  }

  /** @internal */
  get retroDisplay(): Display {
    return this.#display;
  }

  /** @internal */
  get coversGame(): boolean {
    return this.givenWidth === AUTO && this.givenHeight === AUTO;
  }

  /** @internal */
  isOffScreen({ x, y }: Vector): boolean {
    return x < 0 || y < 0 || x > this.#display.width || y > this.#display.height;
  }

  /** @internal */
  override unmounted(): void {
    this.#font.choose(undefined);
  }

  /** @internal */
  protected override layOut(): void {
    const { settings } = this.node.engine;
    this.node.anchor = ORIGIN;
    const width = this.givenWidth === AUTO ? settings.width : this.givenWidth;
    const height = this.givenHeight === AUTO ? settings.height : this.givenHeight;
    const fitting = Math.floor(Math.min(width / LEAST_RESOLUTION.width, height / LEAST_RESOLUTION.height));
    const pixelSize = Math.max(this.#pixelSize ?? Math.max(1, fitting), Math.max(width, height) / MOST_RESOLUTION);
    // With a box it would take the pointer from whatever shows through it.
    const isOverlay = this.coversGame && !this.tube && !this.backPaint;
    this.setBox(isOverlay ? 0 : width, isOverlay ? 0 : height);
    const before = this.#display;
    if (width === before.width && height === before.height && pixelSize === before.pixelSize) return;
    this.machine.display.set((this.#display = { width, height, pixelSize }));
  }
}

import type { Gate } from "../../assets/assetItem.js";
import * as check from "../../core/checks.js";
import type { Vector } from "../../core/geometry.js";
import { AUTO, Item, type ItemState } from "../../core/item.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { followSettings } from "../followSettings.js";
import type { Display } from "../machine.js";
import { FontChoice } from "./fontChoice.js";
import type { TextFontSource } from "./fontFile.js";
import type { MachineScreens } from "./machineScreens.js";
import { forwardToScreen, type ScreenOperations } from "./members.js";
import { cellHeightIn, cellWidthIn } from "./modes.js";
import type { Viewer } from "./overlay.js";
import { gatherPatches, Pane } from "./patchItem.js";
import { describeScreen } from "./screenState.js";
import { TextGrid } from "./textGrid.js";

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the constructor defines these
export interface TextScreenItem extends ScreenOperations {}

/** A `<TextScreen>`. `x` and `y` are the item's, as ever: the cursor is at `cursorX`, `cursorY`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class TextScreenItem extends Item {
  /** @internal */
  readonly pane = new Pane();
  /** @internal */
  readonly ownFont = new FontChoice(this.node);
  /** @internal */
  readonly machineFont = new FontChoice(this.node);
  readonly #ownScreen = new TextGrid(this.node, {});
  #screen = this.#ownScreen;
  /** What was set through the item, which holds for whichever screen it shows. */
  readonly #settings = new Map<string, unknown>();
  #home: MachineScreens | undefined = undefined;
  #display: Display | undefined = undefined;
  #gate: Gate | undefined = undefined;
  #placesX = true;
  #placesY = true;
  #fit = false;
  #border = 0;
  #cursor: boolean | undefined = undefined;
  #announce = false;
  readonly #viewer: Viewer = {
    redraw: () => void (this.node.engine.changed = true),
    reshape: () => this.layOut(),
    gather: (overlay) => gatherPatches(this.node, overlay),
  };

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    const remember = (name: string, value: unknown): unknown =>
      name.startsWith("cursor") || this.#settings.set(name, value);
    forwardToScreen(this, () => this.#screen, remember);
    this.#screen.overlay.viewers.push(this.#viewer);
    followSettings(node, () => this.layOut());
  }

  /** The screen that the item shows. */
  get screen(): TextGrid {
    return this.#screen;
  }
  set screen(given: TextGrid | undefined) {
    const screen = given ?? this.#ownScreen;
    const old = this.#screen;
    if (!(screen instanceof TextGrid)) check.refuse(this.node, "screen", screen, "what createTextScreen gives");
    if (screen === old) return;
    for (const [name, value] of this.#settings) {
      if (screen[name as keyof TextGrid] !== value) Object.assign(screen, { [name]: value });
    }
    this.#stopViewing();
    this.#screen = screen;
    if (!this.node.disposed) screen.overlay.viewers.push(this.#viewer);
    this.layOut();
    this.#home?.dismiss(old);
    this.select();
  }

  override get x(): number {
    return super.x;
  }
  override set x(value: number | undefined) {
    if (value !== undefined) super.x = value;
    if ((this.#placesX = value === undefined)) this.layOut();
  }

  override get y(): number {
    return super.y;
  }
  override set y(value: number | undefined) {
    if (value !== undefined) super.y = value;
    if ((this.#placesY = value === undefined)) this.layOut();
  }

  /** All that shows, as one string. */
  override get text(): string {
    return this.lines().join("\n").trimEnd();
  }

  get fit(): boolean {
    return this.#fit;
  }
  set fit(value: boolean) {
    this.#fit = check.flag(this.node, "fit", value);
    this.layOut();
  }

  get border(): number {
    return this.#border;
  }
  set border(value: number) {
    this.#border = check.whole(0, this.node, "border", value);
    this.layOut();
  }

  get font(): TextFontSource | undefined {
    return this.ownFont.source;
  }
  set font(source: TextFontSource | undefined) {
    this.ownFont.choose(source, this.#gate);
  }

  /** Whether the cursor is shown. */
  get cursor(): boolean {
    return this.#cursor ?? this.#screen.prompts > 0;
  }
  set cursor(value: boolean | undefined) {
    this.#cursor = value === undefined ? value : check.flag(this.node, "cursor", value);
    this.node.engine.changed = true;
  }

  get announce(): boolean {
    return this.#announce;
  }
  set announce(value: boolean) {
    this.#announce = check.flag(this.node, "announce", value);
  }

  /** Makes this the active screen of its machine, as it was when it mounted. */
  select(): void {
    this.#home?.activate(this);
  }

  /** The cell at a point of the world, such as a pointer event's `world`; nothing if the point is off the cells. */
  cellAt(point: Vector): Vector | undefined {
    const { left, top, across, down } = this.pane;
    const local = this.toLocal(point);
    const x = Math.floor((local.x - left) / across) + 0;
    const y = Math.floor((local.y - top) / down) + 0;
    return x >= 0 && y >= 0 && x < this.columns && y < this.rows ? { x, y } : undefined;
  }

  /** Where in the world the centre of a cell is. */
  pointAt(x: number, y: number): Vector {
    const { left, top, across, down } = this.pane;
    return this.toWorld({ x: left + (x + 0.5) * across, y: top + (y + 0.5) * down });
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), text: this.text, ...describeScreen(this.#screen) };
  }

  /** @internal */
  moveInto(home: MachineScreens, gate: Gate | undefined): void {
    this.#home = home;
    this.ownFont.standBehind((this.#gate = gate));
    home.mounted.push(this);
    this.layOut();
    this.select();
  }

  /** @internal */
  fitTo(display: Display | undefined): void {
    this.#display = display;
    this.layOut();
  }

  /** @internal */
  override unmounted(): void {
    const home = this.#home;
    this.#home = undefined;
    this.#stopViewing();
    this.ownFont.choose(undefined);
    this.machineFont.choose(undefined);
    home?.mounted.splice(home.mounted.indexOf(this), 1);
    home?.dismiss(this.#screen);
  }

  /** @internal */
  protected override layOut(): void {
    if (!this.#home) return;
    const { node, pane } = this;
    const { settings } = node.engine;
    const { columns, rows, mode } = this.#screen;
    const display = this.#display ?? { width: settings.width, height: settings.height, pixelSize: 1 };
    const { pixelSize } = display;
    const textWidth = columns * cellWidthIn(mode) * pixelSize;
    const textHeight = rows * cellHeightIn(mode) * pixelSize;
    const borders = 2 * this.#border * pixelSize;

    const roomAcross = this.givenWidth !== AUTO ? this.givenWidth : this.#fit ? display.width : undefined;
    const roomDown = this.givenHeight !== AUTO ? this.givenHeight : this.#fit ? display.height : undefined;
    const most = Math.min(
      (roomAcross ?? Infinity) / (textWidth + borders),
      (roomDown ?? Infinity) / (textHeight + borders),
    );
    const zoom = most === Infinity ? 1 : Math.floor(most + 1e-9) || most;
    this.setBox(roomAcross ?? zoom * (textWidth + borders), roomDown ?? zoom * (textHeight + borders));

    const { anchor } = this;
    if (this.#placesX) super.x = node.fromX = anchor.x * display.width;
    if (this.#placesY) super.y = node.fromY = anchor.y * display.height;

    const margin = (spare: number): number => Math.floor(spare / 2 / pixelSize + 1e-9) * pixelSize;
    const above = margin(node.height - zoom * textHeight);
    const yUp = settings.yAxis === "up";
    pane.left = node.left + margin(node.width - zoom * textWidth);
    pane.top = yUp ? node.top + node.height - above : node.top + above;
    pane.across = (zoom * textWidth) / columns;
    pane.down = ((yUp ? -zoom : zoom) * textHeight) / rows;
    pane.coverScreen(columns, rows);
  }

  #stopViewing(): void {
    const { viewers } = this.#screen.overlay;
    if (viewers.includes(this.#viewer)) viewers.splice(viewers.indexOf(this.#viewer), 1);
  }
}

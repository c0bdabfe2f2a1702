import { AssetItem, type Demand } from "../assets/assetItem.js";
import * as check from "../core/checks.js";
import { AUTO, type ItemState } from "../core/item.js";
import type { SceneNode } from "../core/sceneNode.js";
import { ALIGNS, checkText, type TextAlign } from "../core/textItem.js";
import type { BitmapFont } from "./font.js";
import { readFont } from "./readFont.js";
import { Typeset } from "./typeset.js";

const FONT: Demand = { loader: readFont, kinds: ["font"], expected: "a BMFont" };

interface Style {
  text: string;
  align: TextAlign;
  letterSpacing: number;
  fontSize?: number;
  lineHeight?: number;
}

/** A `<BitmapText>`. Its size comes from the font's file, so it is exact, and the same on every machine. */
export class BitmapTextItem extends AssetItem<BitmapFont> {
  private readonly style: Style = { text: "", align: "center", letterSpacing: 0 };
  private readonly typeset = new Typeset();

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.fill = "white";
  }

  override get text(): string {
    return this.style.text;
  }
  override set text(value: string | number) {
    this.restyle("text", checkText(this.node, value));
  }

  get fontSize(): number | undefined {
    return this.style.fontSize ?? this.asset?.size;
  }
  set fontSize(value: number | undefined) {
    this.restyle("fontSize", value === undefined ? value : check.positive(this.node, "fontSize", value));
  }

  get align(): TextAlign {
    return this.style.align;
  }
  set align(value: TextAlign) {
    this.restyle("align", check.oneOf(ALIGNS, this.node, "align", value));
  }

  get lineHeight(): number | undefined {
    return this.style.lineHeight ?? (this.asset && this.asset.lineHeight / this.asset.size);
  }
  set lineHeight(value: number | undefined) {
    this.restyle("lineHeight", value === undefined ? value : check.positive(this.node, "lineHeight", value));
  }

  get letterSpacing(): number {
    return this.style.letterSpacing;
  }
  set letterSpacing(value: number) {
    this.restyle("letterSpacing", check.finite(this.node, "letterSpacing", value));
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), ...this.style };
  }

  /** @internal */
  protected get demand(): Demand {
    return FONT;
  }

  /** @internal */
  protected assetChanged(): void {
    this.layOut();
  }

  /** @internal */
  protected override layOut(): void {
    const { asset: font, style, givenWidth, givenHeight, typeset } = this;
    this.node.content = font && typeset;
    if (!font) return super.layOut();
    const scale = (typeset.scale = (style.fontSize ?? font.size) / font.size);
    typeset.align = style.align;
    typeset.wrapWidth = givenWidth === AUTO ? Infinity : givenWidth / scale;
    typeset.lineHeight = style.lineHeight ? style.lineHeight * font.size : font.lineHeight;
    typeset.letterSpacing = style.letterSpacing / scale;
    typeset.set(font, style.text);
    this.setBox(
      givenWidth === AUTO ? typeset.width * scale : givenWidth,
      givenHeight === AUTO ? typeset.height * scale : givenHeight,
    );
  }

  private restyle<Key extends keyof Style>(key: Key, value: Style[Key]): void {
    if (this.style[key] === value) return;
    this.style[key] = value;
    this.layOut();
  }
}

import { readImage } from "../../assets/asset.js";
import { AssetHold } from "../../assets/assetHold.js";
import type { Demand, Gate } from "../../assets/assetItem.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { checkFont, FontRecipe, isFontFile, type FontAsset, type TextFontSource } from "./fontFile.js";

/** A recipe reads its own file, so the loader is never called. */
const FONT: Demand = { loader: readImage, kinds: ["text font"], expected: "a text screen's font" };

/** The font that one prop names. */
export class FontChoice {
  source: TextFontSource | undefined = undefined;
  /** Absent when no font is named. While a file is on its way, those of the font before it. */
  glyphs: Uint8Array | undefined = undefined;
  readonly #node: SceneNode;
  readonly #file: AssetHold<FontAsset>;

  constructor(node: SceneNode) {
    this.#node = node;
    this.#file = new AssetHold(node, "font", FONT, () => this.#show(this.#file.asset?.glyphs ?? this.glyphs));
  }

  choose(source: TextFontSource | undefined, gate?: Gate): void {
    if (isFontFile(source)) this.#file.hold(new FontRecipe(source), gate);
    else {
      const glyphs = source === undefined ? source : checkFont(this.#node, source);
      this.#file.hold(undefined);
      this.#show(glyphs);
    }
    this.source = source;
  }

  standBehind(gate: Gate | undefined): void {
    this.#file.standBehind(gate);
  }

  #show(glyphs: Uint8Array | undefined): void {
    this.glyphs = glyphs;
    this.#node.engine.changed = true;
  }
}

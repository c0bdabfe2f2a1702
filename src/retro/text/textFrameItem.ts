import * as check from "../../core/checks.js";
import type { ItemState } from "../../core/item.js";
import { INVERSE } from "./codes.js";
import { FRAME_STYLES, frameCode, type FrameStyle } from "./frames.js";
import { Pane, PatchItem } from "./patchItem.js";
import { screenCodesOf } from "./printItem.js";

/** A `<TextFrame>`. */
export class TextFrameItem extends PatchItem {
  /** @internal */
  readonly pane = new Pane();
  #title = "";
  #border: FrameStyle = "line";

  get title(): string {
    return this.#title;
  }
  set title(value: string) {
    this.#title = check.string(this.node, "title", value);
    this.layOut();
  }

  get border(): FrameStyle {
    return this.#border;
  }
  set border(value: FrameStyle) {
    this.#border = check.oneOf(FRAME_STYLES, this.node, "border", value);
    this.layOut();
  }

  override toJSON(): ItemState {
    const { title, border } = this;
    return { ...super.toJSON(), title, border };
  }

  /** @internal */
  protected override layOut(): void {
    const { host, border } = this;
    if (!host) return;
    const x = Math.floor(this.x);
    const y = Math.floor(this.y);
    const columns = this.columns ?? Math.max(0, host.columns - x);
    const rows = this.rows ?? Math.max(0, host.rows - y);
    const title = screenCodesOf(this.#title && ` ${this.#title} `).slice(0, Math.max(0, columns - 2));
    const titleStart = Math.floor((columns - title.length) / 2);
    const titleBits = border === "block" || border === "solid" ? INVERSE : 0;
    this.cover(x, y, columns, rows, (across, down) => {
      const letter = down === 0 ? title[across - titleStart] : undefined;
      const code = letter === undefined ? frameCode(border, columns, rows, across, down) : letter | titleBits;
      return this.inverse ? code ^ INVERSE : code;
    });
    this.#placeInside(host, host.column + x + 1, host.row + y + 1, Math.max(0, columns - 2), Math.max(0, rows - 2));
  }

  #placeInside({ across, down, visible }: Pane, column: number, row: number, columns: number, rows: number): void {
    const { pane } = this;
    Object.assign(pane, { left: across, top: down, across, down, column, row, columns, rows });
    pane.visible.left = Math.max(visible.left, column);
    pane.visible.top = Math.max(visible.top, row);
    pane.visible.right = Math.min(visible.right, column + columns);
    pane.visible.bottom = Math.min(visible.bottom, row + rows);
    pane.placeTenants();
  }
}

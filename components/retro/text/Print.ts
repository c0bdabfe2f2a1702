import { children, mergeProps, type JSX } from "solid-js";
import type { TextAlign } from "../../../src/core/textItem.js";
import { PrintItem } from "../../../src/retro/text/printItem.js";
import type { ItemKind } from "../../main/mount.js";
import { mountPrepared, PATCH_DEFAULTS, placePatch, type PatchProps } from "./panes.js";

export interface PrintProps extends PatchProps<PrintItem> {
  /** Text and numbers. `\n` starts a new line. At most 100,000 characters. */
  children?: JSX.Element;
  /** In place of children. */
  text?: string | number;
  /** The width of a field, which is padded with blanks. Default: as far as the right edge, and not padded. */
  columns?: number;
  /** Default: as many as the text has. */
  rows?: number;
  /** Of each line, within the field. Default `"left"`. */
  align?: TextAlign;
  /** Breaks long lines between words. Default false, which cuts them off. */
  wrap?: boolean;
  /** For modes 6 and 7: which of `pf0` to `pf3` the whole text is in. Default: by each character's case and `inverse`. */
  color?: 0 | 1 | 2 | 3;
}

const PRINT: ItemKind = {
  name: "Print",
  outline: "box",
  Class: PrintItem,
  defaults: { ...PATCH_DEFAULTS, text: "", align: "left", wrap: false, color: undefined },
};

/** Text that lies over the cells of the `<TextScreen>` around it, for as long as it is mounted. */
export function Print(props: PrintProps): JSX.Element {
  const content = children(() => props.children);
  const withText = mergeProps(props, {
    get text(): unknown {
      const parts = content.toArray().filter((part) => typeof part !== "boolean");
      // What is no text goes to the field as it is, to be refused there.
      return props.text ?? parts.find((part) => part && typeof part === "object") ?? (parts as string[]).join("");
    },
  });
  return mountPrepared(PRINT, withText, (item: PrintItem) => void placePatch(item));
}

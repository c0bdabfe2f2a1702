import { AssetItem, type Demand } from "../assets/assetItem.js";
import { refuse, whole, type FieldChecks } from "../core/checks.js";
import type { ItemState } from "../core/item.js";
import { PICTURE, type Picture } from "./pictureDemand.js";

export interface FrameChoice {
  /** Of a sheet: a frame's name, or its place from 0. Default: the first. */
  frame?: string | number;
  /** Which of the frames of that name, by the atlas's index. Default: the first. */
  index?: number;
}

export const FRAME_CHECKS: FieldChecks<FrameChoice> = {
  frame: (where, name, value) => (typeof value === "string" ? value : whole(0, where, name, value)),
  index: (where, name, value) => (Number.isInteger(value) ? value : refuse(where, name, value, "a whole number")),
};

/** Gives a class a checked field for each of its settings. */
export function defineSettings<Settings extends FrameChoice>(
  prototype: PictureItem<Settings>,
  checks: Partial<FieldChecks<Settings>>,
  defaults: Partial<Settings> = {},
): void {
  for (const name of Object.keys(checks) as (keyof Settings & string)[]) {
    Object.defineProperty(prototype, name, {
      get(this: PictureItem<Settings>) {
        return this.chosen?.[name] ?? defaults[name];
      },
      set(this: PictureItem<Settings>, value: never) {
        this.choose(name, value === undefined ? value : checks[name]!(this.node, name, value));
      },
    });
  }
}

/** An item that shows an image, or a frame of a sheet. */
export abstract class PictureItem<Settings extends FrameChoice> extends AssetItem<Picture> {
  /**
   * Only those that have been given.
   * @internal
   */
  chosen: Settings | undefined = undefined;

  /**
   * Shows what the settings choose from `asset`. Throws, having changed nothing, if it has no such thing.
   * @internal
   */
  protected abstract dress(settings: Settings | undefined): void;

  /** @internal */
  protected get demand(): Demand {
    return PICTURE;
  }

  override toJSON(): ItemState {
    return { ...super.toJSON(), frame: this.chosen?.frame, index: this.chosen?.index };
  }

  /** @internal */
  choose<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
    const settings = (this.chosen ??= {} as Settings);
    const old = settings[name];
    if (value === old) return;
    settings[name] = value;
    this.redress(() => settings[name] === value && (settings[name] = old));
  }

  /** @internal */
  protected assetChanged(): void {
    this.node.content = undefined;
    this.layOut();
    this.redress();
  }

  /** A name may be wrong only for the moment, when `src` and `frame` change together. So it gets a second try. */
  private redress(undo?: () => unknown): void {
    const { node } = this;
    try {
      return this.dress(this.chosen);
    } catch {
      // Told below, if it lasts.
    }
    const mistakes: unknown[] = [];
    let report = (error: unknown): unknown => mistakes.push(error);
    node.engine.host.settle(() => {
      try {
        this.dress(this.chosen);
      } catch (error) {
        undo?.();
        report(error);
      }
    });
    report = (error): void => this.report(error);
    if (mistakes.length > 0) throw mistakes[0];
  }
}

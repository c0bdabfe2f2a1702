import * as check from "../core/checks.js";
import { Effect } from "./effect.js";

/** What the `ref` of a `<Cache>` gets. */
export interface CacheHandle {
  /** Has the picture drawn anew before it is next shown. */
  readonly refresh: () => void;
}

export class CacheEffect extends Effect {
  watches = true;
  readonly handle: CacheHandle = { refresh: () => this.touch() };

  set manual(value: boolean) {
    this.watches = !check.flag(this, "manual", value);
    this.touch();
  }

  set version(value: unknown) {
    if (typeof value === "function") check.refuse(this, "version", value, "a value");
    this.touch();
  }
}

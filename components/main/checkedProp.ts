import { createMemo, type Accessor } from "solid-js";
import type { Engine } from "../../src/core/engine.js";
import { raise } from "./props.js";

/**
 * A prop that is no field, as `read` checks it. A mistake is reported as one in any other prop is, and leaves the value
 * as it was: at first, `standIn`.
 */
export function checkedProp<T>(engine: Engine, read: () => T, standIn: T): Accessor<T> {
  let mounted = false;
  const value = createMemo((last: T) => {
    try {
      return read();
    } catch (error) {
      if (mounted) engine.fail(error);
      else raise(error);
      return last;
    }
  }, standIn);
  mounted = true;
  return value;
}

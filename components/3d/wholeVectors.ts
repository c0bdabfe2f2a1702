import { $PROXY, mergeProps } from "solid-js";
import type { Vector3 } from "../../src/space/vectors.js";
import { withGetters } from "../main/elements.js";

type Form = Partial<Vector3> | number | undefined;

interface VectorProps {
  readonly rotation?: Form;
  readonly scale?: Form;
}

/** Once `read` has given a vector, gives its numbers as vectors too. */
function keepingVectors(read: () => Form, vectorOf: (value: number | undefined) => Form): () => Form {
  let wasVector = false;
  return () => {
    const value = read() ?? undefined;
    if (typeof value === "object") wasVector = true;
    else if (wasVector && (value === undefined || Number.isFinite(value))) return vectorOf(value);
    return value;
  };
}

const turnOf = (y = 0): Form => ({ y });
const stretchOf = (all = 1): Form => ({ x: all, y: all, z: all });

/**
 * As a field, a number leaves the other parts of `rotation` and `scale` alone. As a prop it replaces the vector before
 * it, so that `scale={flat() ? { y: 0.5 } : 1}` goes back to its shape.
 */
export function withWholeVectors<Props extends VectorProps>(props: Props): Props {
  if (!("rotation" in props || "scale" in props)) return props;
  const isSpread = $PROXY in props;
  const isLive = (name: keyof VectorProps): boolean =>
    isSpread ? name in props : "get" in (Object.getOwnPropertyDescriptor(props, name) ?? {});
  const live = {
    ...(isLive("rotation") && { rotation: keepingVectors(() => props.rotation, turnOf) }),
    ...(isLive("scale") && { scale: keepingVectors(() => props.scale, stretchOf) }),
  };
  if (!live.rotation && !live.scale) return props;
  if (isSpread) return mergeProps(props, withGetters<VectorProps>({}, live)) as Props;
  const getters = Object.getOwnPropertyDescriptors(withGetters<VectorProps>({}, live));
  return Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(props), ...getters }) as Props;
}

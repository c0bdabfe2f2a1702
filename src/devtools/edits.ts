import type { Engine } from "../core/engine.js";
import { PlayfieldError, quote, toError } from "../core/errors.js";
import type { Json } from "../core/events.js";
import { Inlet } from "../core/inlet.js";
import { search } from "../core/query.js";
import type { SceneNode } from "../core/sceneNode.js";

export const EDIT_INLET = "field edit";

/** An item, or one of its capabilities that has a state, such as a body. */
export interface Holder {
  readonly target: object;
  readonly values: Readonly<Record<string, unknown>>;
}

/** The serial of the item, the index of the holder, the field's name and its value; null withdraws it. */
export type Edit = readonly [serial: number, holder: number, field: string, value: Json];

export function nodeBySerial({ root }: Engine, serial: number): SceneNode | undefined {
  return root.serial === serial ? root : search(root, (node) => node.serial === serial);
}

/** The item first. The fields are those of a snapshot. */
export function holdersOf({ item, capabilities = new Set() }: SceneNode): Holder[] {
  const parts = [...capabilities].flatMap((target) => {
    const values = target.describe?.() as Holder["values"] | undefined;
    return values ? { target, values } : [];
  });
  return [{ target: item, values: item.toJSON() }, ...parts];
}

export function isEditable({ target, values }: Holder, field: string): boolean {
  // A checksum leaves out `src`, and a recording from a stranger must not be able to make the game fetch a URL.
  if (!Object.hasOwn(values, field) || field === "src") return false;
  for (let owner: unknown = target; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, field);
    if (descriptor) return "set" in descriptor && descriptor.set !== undefined;
  }
  return false;
}

/** The way in for fields that are changed by hand. A replay needs this service, with or without the inspector. */
export class Edits {
  /** Why the latest edit was refused, if it was. */
  private refusal: Error | undefined = undefined;
  private readonly inlet: Inlet<Edit>;

  constructor(engine: Engine) {
    this.inlet = new Inlet(engine, EDIT_INLET, (edit) => {
      try {
        engine.host.isolate(engine, () => write(engine, edit));
      } catch (error) {
        // The field keeps its value, and the game goes on.
        this.refusal = toError(error);
      }
    });
  }

  /** Makes the change at once, as part of the recording. Gives the error, if the field refuses it. */
  submit(edit: Edit): Error | undefined {
    this.refusal = undefined;
    this.inlet.post(edit);
    this.inlet.hasten();
    return this.refusal;
  }
}

function write(engine: Engine, [serial, index, field, value]: Edit): void {
  const node = nodeBySerial(engine, serial);
  const holder = node && holdersOf(node)[index];
  if (!holder?.target || !isEditable(holder, field))
    throw new PlayfieldError("not-found", `Item #${serial} has no field ${quote(field)} that can be set.`);
  // A copy, so that the game cannot change the recording.
  (holder.target as Record<string, unknown>)[field] = structuredClone(value) ?? undefined;
}

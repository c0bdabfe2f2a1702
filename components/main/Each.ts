import { createMemo, createRoot, getOwner, onCleanup, untrack, type JSX } from "solid-js";
import { callable, refuse } from "../../src/core/checks.js";
import type { Entry, ListObserver } from "../../src/core/entryList.js";
import { Rows } from "../../src/core/rows.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { asElement, fillSlot } from "./children.js";
import { Collection } from "./collection.js";
import { usePlaceAmongItems } from "./mount.js";

export interface EachProps<T> {
  of: Collection<T>;
  children: (member: T) => JSX.Element;
}

function mountRows<T>(parent: SceneNode, collection: Collection<T>, render: (member: T) => JSX.Element): JSX.Element {
  const { list } = collection;
  const owner = getOwner();
  const rows = new Rows(list, (entry) => void collection.take([entry]));
  const observer: ListObserver<T> = {
    added(entry: Entry<T>) {
      if (entry.removed || rows.byEntry.has(entry)) return;
      const row = rows.open(entry);
      createRoot((unmount) => {
        fillSlot(row, parent, () => untrack(() => render(entry.member)));
        // A member may remove itself as it mounts.
        if (entry.removed) unmount();
        else row.unmount = unmount;
      }, owner);
    },
    removed: (entry) => rows.close(entry),
    reordered() {
      parent.engine.orderVersion++;
      rows.reordered();
    },
  };
  list.observers.add(observer);
  onCleanup(() => {
    list.observers.delete(observer);
    for (const entry of rows.byEntry.keys()) rows.close(entry);
  });
  for (const entry of list.entries) observer.added(entry);
  return asElement(rows);
}

/** `<For>` for a collection: it mounts or unmounts only the member that came or went, and looks at no other. */
export function Each<T>(props: EachProps<T>): JSX.Element {
  const { node } = usePlaceAmongItems("<Each>");
  const collection = createMemo(() => props.of);
  return createMemo(() => {
    const of = collection();
    if (!(of instanceof Collection))
      refuse("<Each>", "of", of, "made by createCollection()", "For an array, use <For>.");
    return untrack(() => mountRows(node, of, callable("<Each>", "children", props.children)));
  }) as unknown as JSX.Element;
}

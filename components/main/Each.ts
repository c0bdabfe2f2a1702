import { createComputed, createMemo, createRoot, onCleanup, untrack, type JSX } from "solid-js";
import { callable, refuse } from "../../src/core/checks.js";
import type { Entry, ListObserver } from "../../src/core/entryList.js";
import { Rows } from "../../src/core/rows.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import { checkedProp } from "./checkedProp.js";
import { asElement, fillSlotOnce } from "./children.js";
import { Collection, createCollection } from "./collection.js";
import { usePlaceAmongItems } from "./mount.js";

export interface EachProps<T> {
  /** From `createCollection`. */
  of: Collection<T>;
  /** Makes the items of one member. It is called once each time that a member is added. */
  children: (member: T) => JSX.Element;
}

function mountRows<T>(parent: SceneNode, collection: Collection<T>, render: (member: T) => JSX.Element): JSX.Element {
  const { list } = collection;
  const rows = new Rows(list, (entry) => void collection.take([entry]));
  const changed: Entry<T>[] = [...list.entries];
  const observer: ListObserver<T> = {
    changed(entry) {
      changed.push(entry);
      if (entry.next) rows.reordered();
    },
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

  // Not in the observer itself: as with <For>, rows must see the whole of a batch, and none of them a stale parent.
  createComputed(() => {
    void collection.size;
    // A row may add to the list as it mounts, which this loop then reaches.
    for (const entry of changed) {
      if (entry.removed) rows.close(entry);
      else createRoot((unmount) => fillSlotOnce(rows.open(entry, unmount), parent, () => render(entry.member)));
    }
    changed.length = 0;
  });
  return asElement(rows);
}

function checkCollection<T>(given: Collection<T>): Collection<T> {
  return given instanceof Collection
    ? given
    : refuse("<Each>", "of", given, "made by createCollection()", "For an array, use <For>.");
}

/** `<For>` for a collection: it mounts or unmounts only the member that came or went, and looks at no other. */
export function Each<T>(props: EachProps<T>): JSX.Element {
  const { node } = usePlaceAmongItems("<Each>");
  const render = callable(
    "<Each>",
    "children",
    untrack(() => props.children),
  );
  const collection = checkedProp(node.engine, () => checkCollection(props.of), createCollection<T>());
  return createMemo(() => {
    const shown = collection();
    return untrack(() => mountRows(node, shown, render));
  }) as unknown as JSX.Element;
}

import type { Entry, EntryList } from "./entryList.js";
import type { SceneNode } from "./sceneNode.js";
import { Part, Slot } from "./tree.js";

/** The share of the drawn nodes that may be unmounted ones, before they are swept out. */
const MOST_STALE = 0.25;

/** What one member of a collection shows. */
export class Row<T> extends Slot {
  readonly entry: Entry<T>;
  readonly unmount: () => void;
  /** Until it has its first parts. A row that is not the last has had the nodes listed anew already. */
  appending = true;
  private readonly rows: Rows<T>;

  constructor(rows: Rows<T>, entry: Entry<T>, unmount: () => void) {
    super(rows.parent);
    this.unmount = unmount;
    this.rows = rows;
    this.entry = entry;
  }

  /** Takes the member out of its collection. */
  leave(): void {
    this.rows.remove(this.entry);
  }

  override changed(): void {
    this.rows.rowChanged(this);
  }
}

/**
 * The rows of an `<Each>`. Their nodes stay in one array from frame to frame: a row at the end is appended to it, and
 * the nodes of a removed row stay there, skipped as disposed, until there are enough to be worth a sweep.
 */
export class Rows<T> extends Part {
  readonly remove: (entry: Entry<T>) => void;
  readonly byEntry = new Map<Entry<T>, Row<T>>();
  parent: SceneNode | undefined = undefined;
  private readonly list: EntryList<T>;
  private drawn: SceneNode[] | undefined = undefined;
  private stale = 0;

  constructor(list: EntryList<T>, remove: (entry: Entry<T>) => void) {
    super();
    this.remove = remove;
    this.list = list;
  }

  open(entry: Entry<T>, unmount: () => void): Row<T> {
    const row = new Row(this, entry, unmount);
    this.byEntry.set(entry, row);
    return row;
  }

  close(entry: Entry<T>): void {
    const row = this.byEntry.get(entry);
    if (!row) return;
    this.byEntry.delete(entry);
    row.unmount();
    // An item that was made elsewhere, and only shown here, outlives the row.
    const survivors: SceneNode[] = [];
    row.collect(survivors);
    row.setParent(undefined);
    if (survivors.length > 0) return this.reordered();
    if (++this.stale <= MOST_STALE * this.byEntry.size) return;
    this.stale = 0;
    this.drawn = this.drawn?.filter((node) => !node.disposed);
    this.slot?.changed();
  }

  rowChanged(row: Row<T>): void {
    if (!this.drawn || !row.appending) this.drawn = undefined;
    else row.collect(this.drawn);
    row.appending = false;
    this.slot?.changed();
  }

  reordered(): void {
    this.drawn = undefined;
    this.slot?.changed();
  }

  setParent(parent: SceneNode | undefined): void {
    this.parent = parent;
    for (const entry of this.list.entries) this.byEntry.get(entry)?.setParent(parent);
  }

  collect(nodes: SceneNode[], runs?: (readonly SceneNode[])[]): void {
    if (!runs) for (const entry of this.list.entries) this.byEntry.get(entry)?.collect(nodes);
    else {
      if (!this.drawn) this.collect((this.drawn = []));
      runs.push(nodes.splice(0), this.drawn);
    }
  }
}

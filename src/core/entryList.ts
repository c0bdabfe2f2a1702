/** One place in a list. A member that is in the list twice has two. */
export interface Entry<T> {
  readonly member: T;
  previous: Entry<T> | undefined;
  next: Entry<T> | undefined;
  removed: boolean;
}

export interface ListObserver<T> {
  /** The entry has been added or removed. */
  changed(entry: Entry<T>): void;
  reordered(): void;
}

/** An ordered list in which appending, and removing by value, cost O(1). Access by index is O(n) after a change. */
export class EntryList<T> {
  size = 0;
  readonly observers = new Set<ListObserver<T>>();
  private first: Entry<T> | undefined = undefined;
  private last: Entry<T> | undefined = undefined;
  /** Each member's entries, in the list's order. */
  private readonly byMember = new Map<T, Entry<T>[]>();
  private cached: readonly Entry<T>[] | undefined = undefined;

  /** The array is never changed, so it is safe to walk while the list changes. */
  get entries(): readonly Entry<T>[] {
    if (this.cached) return this.cached;
    const entries = [];
    for (let entry = this.first; entry; entry = entry.next) entries.push(entry);
    return (this.cached = entries);
  }

  firstOf(member: T): Entry<T> | undefined {
    return this.byMember.get(member)?.[0];
  }

  /** Before `next`, or else at the end. */
  insert(member: T, next?: Entry<T>): void {
    const entry: Entry<T> = { member, previous: undefined, next: undefined, removed: false };
    this.link(next ? next.previous : this.last, entry);
    this.link(entry, next);
    this.size++;
    const twins = this.byMember.get(member);
    if (!twins) this.byMember.set(member, [entry]);
    else if (next) this.regroup();
    else twins.push(entry);
    for (const observer of this.observers) observer.changed(entry);
  }

  remove(entry: Entry<T>): void {
    if (entry.removed) return;
    this.link(entry.previous, entry.next);
    entry.previous = entry.next = undefined;
    entry.removed = true;
    this.size--;
    const twins = this.byMember.get(entry.member)!;
    if (twins.length === 1) this.byMember.delete(entry.member);
    else twins.splice(twins.indexOf(entry), 1);
    for (const observer of this.observers) observer.changed(entry);
  }

  sort(compare: (a: T, b: T) => number): void {
    const sorted = this.entries.toSorted((a, b) => compare(a.member, b.member));
    for (let i = 0; i <= sorted.length; i++) this.link(sorted[i - 1], sorted[i]);
    this.regroup();
    for (const observer of this.observers) observer.reordered();
  }

  private link(previous: Entry<T> | undefined, next: Entry<T> | undefined): void {
    this.cached = undefined;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }

  private regroup(): void {
    for (const twins of this.byMember.values()) twins.length = 0;
    for (const entry of this.entries) this.byMember.get(entry.member)!.push(entry);
  }
}

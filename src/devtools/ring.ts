/** Keeps the latest of what is added, up to a limit. */
export class Ring<T> {
  /** How many there have ever been. */
  added = 0;
  private slots: T[] = [];
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  append(value: T): void {
    this.slots[this.added++ % this.limit] = value;
  }

  /** Oldest first. */
  toArray(): T[] {
    const oldest = this.added % this.limit;
    return [...this.slots.slice(oldest), ...this.slots.slice(0, oldest)];
  }

  forget(): void {
    this.slots = [];
    this.added = 0;
  }
}

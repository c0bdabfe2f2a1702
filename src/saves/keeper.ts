import { quote, toError } from "../core/errors.js";
import { readFollows } from "./format.js";
import type { Shelf } from "./storage.js";

/** Why changes do not reach their slot. */
export type Trouble = {
  readonly status: "full" | "blocked" | "conflict" | "unstorable";
  readonly reason: string;
};

/** All that a game learns of its storage. */
export type Report = {
  /** What the slot holds, if the game is to load it. */
  readonly stored?: string | null;
  readonly trouble: Trouble | null;
  readonly slots: string[];
};

/** How many changes of writer a save remembers. */
const MOST_FOLLOWED = 16;

/** FNV-1a. */
function markOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

function troubleOf(thrown: unknown): Trouble {
  const { name = "", message = String(thrown) } = Object(thrown) as Partial<Error>;
  return /quota/i.test(name + message)
    ? { status: "full", reason: "cannot be written, since the storage is full. Delete a slot, or export the save." }
    : {
        status: "blocked",
        reason: `cannot be reached (${message}). Allow the site to store data, or export the save.`,
      };
}

/**
 * The half of a save that touches the storage, and so does nothing in a replay. It writes only over text that the
 * game's data was made from. Two tabs can both pass that test, since browsers do not lock the storage; so each text
 * names the others' texts that it builds on, and a tab whose own write was passed over puts it in a spare slot.
 */
export class Keeper {
  readonly #shelf: Shelf;
  readonly #encode: (follows: readonly string[]) => string;
  #slot = "";
  /** The slot's text, as last read or written here. */
  #known: string | null = null;
  #follows: string[] = [];
  #wroteKnown = false;
  #unsaved = false;
  /** Where changes go while another tab has the slot. */
  #spare: { slot: string; text: string } | undefined;
  #trouble: Trouble | null = null;
  #lastTold = "";

  constructor(shelf: Shelf, encode: (follows: readonly string[]) => string) {
    this.#shelf = shelf;
    this.#encode = encode;
  }

  /** Drops what is unsaved. */
  openSlot(slot: string): Report {
    this.#slot = slot;
    this.#unsaved = false;
    this.#adopt(null);
    this.#attempt(() => this.#adopt(this.#shelf.readSlot(slot)));
    return this.#tell(this.#known);
  }

  /** For a game that plays on after a replay: the slot is its own only if it holds the very data that the game has. */
  resumeSlot(slot: string): void {
    this.openSlot(slot);
    if (this.#known !== this.#text(this.#follows)) this.#adopt(null);
  }

  noteChange(): void {
    this.#unsaved = true;
  }

  /** Gives what stood in the way, if changes are left unsaved. */
  writeChanges(): Trouble | null {
    if (!this.#unsaved) return null;
    this.#attempt(() => {
      const text = this.#text(this.#follows);
      if (text === undefined) return;
      const stored = this.#shelf.readSlot(this.#slot);
      if (text === this.#known && stored !== null && !this.#spare) return this.#saved();
      if (this.#spare || (stored !== null && stored !== this.#known)) this.#writeSpare(text);
      else this.#writeOver(stored);
    });
    return this.#unsaved ? this.#trouble : null;
  }

  /** Writes whatever the slot holds. Text that the game has not loaded moves to a spare slot first. */
  claimSlot(loaded: boolean): Report {
    this.#unsaved = true;
    this.#attempt(() => {
      const stored = this.#shelf.readSlot(this.#slot);
      if (stored !== null && !(loaded && stored === this.#known)) {
        this.#shelf.writeSlot(this.#shelf.spareSlot(this.#slot), stored);
      }
      this.#writeOver(stored);
    });
    if (!loaded) this.#unsaved = false;
    return this.#tell();
  }

  deleteSlot(slot: string): Report {
    const deleted = this.#attempt(() => this.#shelf.writeSlot(slot, null));
    if (deleted && slot === this.#slot) return this.openSlot(slot);
    this.writeChanges();
    return this.#tell();
  }

  peekSlot(slot: string): string | null {
    try {
      return this.#shelf.readSlot(slot);
    } catch {
      return null;
    }
  }

  /** Whether `catchUp` would tell the game anything new. */
  hasNews(): boolean {
    return this.#foreignText() !== undefined || this.#lastTold !== JSON.stringify([this.#trouble, this.#slots()]);
  }

  /** Takes in what another tab has written, unless that would drop something from here. */
  catchUp(): Report {
    const stored = this.#foreignText();
    if (stored === undefined) return this.#tell();
    this.writeChanges();
    if (this.#unsaved || this.#spare) return this.#tell();
    if (this.#wroteKnown && !readFollows(stored).includes(markOf(this.#known!))) {
      this.#unsaved = true;
      this.#attempt(() => this.#writeSpare(this.#known!));
      return this.#tell();
    }
    this.#adopt(stored);
    return this.#tell(stored);
  }

  #foreignText(): string | undefined {
    const stored = this.#spare ? null : this.peekSlot(this.#slot);
    return stored === null || stored === this.#known ? undefined : stored;
  }

  #adopt(text: string | null, trouble: Trouble | null = null): void {
    this.#known = text;
    this.#follows = readFollows(text);
    this.#wroteKnown = false;
    this.#spare = undefined;
    this.#trouble = trouble;
  }

  #text(follows: readonly string[]): string | undefined {
    try {
      return this.#encode(follows);
    } catch (error) {
      this.#trouble = { status: "unstorable", reason: `cannot be written: ${toError(error).message}` };
    }
  }

  #writeOver(stored: string | null): void {
    const isOwn = this.#wroteKnown && stored === this.#known;
    const follows = isOwn || stored === null ? this.#follows : [...readFollows(stored), markOf(stored)];
    const text = this.#text(follows.slice(-MOST_FOLLOWED));
    if (text === undefined) return;
    this.#shelf.writeSlot(this.#slot, text);
    const spare = this.#ownSpare();
    this.#known = text;
    this.#follows = follows.slice(-MOST_FOLLOWED);
    this.#wroteKnown = true;
    this.#spare = undefined;
    this.#saved();
    if (spare !== undefined) this.#shelf.writeSlot(spare, null);
  }

  #writeSpare(text: string): void {
    const slot = this.#ownSpare() ?? this.#shelf.spareSlot(this.#slot);
    this.#shelf.writeSlot(slot, text);
    this.#spare = { slot, text };
    const reason =
      `was also changed in another tab, so this tab's changes go to the slot ${quote(slot)}. ` +
      "Call reload() to take the other tab's, or overwrite() to keep these.";
    this.#saved({ status: "conflict", reason });
  }

  /** The spare slot, unless someone else has written there. */
  #ownSpare(): string | undefined {
    const spare = this.#spare;
    return spare && this.peekSlot(spare.slot) === spare.text ? spare.slot : undefined;
  }

  #saved(trouble: Trouble | null = null): void {
    this.#unsaved = false;
    this.#trouble = trouble;
  }

  #attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      this.#trouble = troubleOf(error);
      return false;
    }
  }

  #slots(): string[] {
    try {
      return this.#shelf.listSlots();
    } catch {
      return [];
    }
  }

  #tell(stored?: string | null): Report {
    const slots = this.#slots();
    this.#lastTold = JSON.stringify([this.#trouble, slots]);
    return { ...(stored !== undefined && { stored }), trouble: this.#trouble, slots };
  }
}

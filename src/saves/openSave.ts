import { copyJson } from "../core/copyJson.js";
import { offerDownload } from "../core/download.js";
import type { Cell, Engine } from "../core/engine.js";
import { PlayfieldError, quote, toError } from "../core/errors.js";
import { Inlet } from "../core/inlet.js";
import { Autosave } from "./autosave.js";
import { askForFile, readSaveFile, type SaveFile } from "./files.js";
import { decodeSave, encodeSave, LONGEST_SAVE, type Schema, type Unreadable } from "./format.js";
import { Keeper, type Report, type Trouble } from "./keeper.js";
import type { Fields } from "./plainData.js";
import { Shelf, type SaveStorage } from "./storage.js";

/** `"ok"`, or why changes do not reach the slot. */
export type SaveStatus = "ok" | Unreadable["status"] | Trouble["status"];

/** The reactive object that holds the data. */
export interface DataStore {
  readonly fields: Fields;
  replaceFields(fields: Fields): void;
  /** Runs `work` so that nothing reacts until it is done. */
  asOneChange(work: () => void): void;
}

/** That the storage is worth a look, or a file to import, or why one could not be read. */
type Message = null | { readonly file: string } | { readonly unread: string };

/** The half of a save that a game sees. It learns of the storage only through its inlet, and so replays. */
export class OpenSave {
  readonly slot: Cell<string>;
  readonly slots: Cell<readonly string[]>;
  readonly status: Cell<SaveStatus>;
  readonly error: Cell<PlayfieldError | undefined>;
  readonly importCount: Cell<number>;
  readonly #engine: Engine;
  readonly #schema: Schema;
  readonly #store: DataStore;
  readonly #inlet: Inlet<Message>;
  /** Apart from the rest, since a menu in a `<Hud>` peeks only where there is a DOM. */
  readonly #peeks: Inlet<never>;
  readonly #keeper: Keeper;
  readonly #shelf: Shelf;
  /** Set once the storage has been touched, which a replay never does. */
  #stopListening: (() => void) | undefined;
  #slot = "";
  #slotsShown = "";
  #problemShown = "";
  #imports = 0;
  /** Set while the slot holds text that cannot be loaded, which is when nothing may be written. */
  #unreadable: Unreadable | undefined;
  #lookPosted = false;
  #busy = false;
  #closed = false;

  constructor(engine: Engine, schema: Schema, store: DataStore, storage: SaveStorage | undefined, slot: string) {
    const { host } = engine;
    this.slot = host.cell(slot);
    this.slots = host.cell<readonly string[]>([]);
    this.status = host.cell<SaveStatus>("ok");
    this.error = host.cell<PlayfieldError | undefined>(undefined);
    this.importCount = host.cell(0);
    this.#engine = engine;
    this.#schema = schema;
    this.#store = store;
    // By name, since a replay without a DOM does not open the saves of a <Hud>.
    this.#inlet = new Inlet(engine, `save ${schema.name}:${slot}`, (message) => this.#hear(message));
    this.#peeks = new Inlet(engine, `peek ${schema.name}:${slot}`, () => {});
    this.#shelf = new Shelf(storage, schema.name);
    this.#keeper = new Keeper(this.#shelf, (follows) => encodeSave(schema, store.fields, follows));
    if (!this.#inlet.replaying) this.#listen();
    this.loadSlot(slot);
  }

  changeData(change: () => void): void {
    this.#store.asOneChange(() => {
      if (this.#unreadable || this.#inlet.replaying) return change();
      this.#withKeeper((keeper) => keeper.noteChange());
      this.#engine.service(Autosave).writeSoon(this.#writeUnasked);
      change();
      // A component's own cleanup may run after the save has closed.
      if (this.#closed) this.#writeLast();
    });
  }

  writeNow(): boolean {
    return this.#apply(this.#sample((keeper) => (keeper.writeChanges(), keeper.catchUp())));
  }

  /** Drops what is unsaved. */
  loadSlot(slot: string): void {
    this.#store.asOneChange(() => {
      this.slot.set((this.#slot = slot));
      this.#apply(
        this.#sample((keeper) => keeper.openSlot(slot)),
        true,
      );
    });
  }

  deleteSlot(slot: string): void {
    this.#apply(this.#sample((keeper) => keeper.deleteSlot(slot)));
  }

  claimSlot(): boolean {
    const report = this.#sample((keeper) => keeper.claimSlot(!this.#unreadable));
    if (!report.trouble) this.#unreadable = undefined;
    return this.#apply(report);
  }

  peekData(slot: string): Fields | undefined {
    const text = this.#storedText(slot);
    const decoded = text === null ? undefined : decodeSave(this.#schema, text);
    return decoded && "data" in decoded ? decoded.data : undefined;
  }

  exportText(slot: string | undefined): string {
    if (slot === undefined) return encodeSave(this.#schema, this.#store.fields);
    if (slot === this.#slot) this.writeNow();
    const text = this.#storedText(slot);
    if (text !== null) return text;
    throw new PlayfieldError("not-found", `${this.#describe(slot)} holds nothing to export. See slots().`);
  }

  downloadFile(slot: string | undefined): void {
    const text = this.exportText(slot);
    if (this.#hasPlayer()) offerDownload(`${this.#schema.name}-${slot ?? this.#slot}.save.json`, text);
  }

  async importFile(given: SaveFile | undefined): Promise<void> {
    if (this.#inlet.replaying) return;
    const file = given ?? (this.#hasPlayer() ? await askForFile() : undefined);
    if (file === undefined) return;
    let message: Message;
    try {
      const read = readSaveFile(file);
      const text = typeof read === "string" ? read : await read;
      message =
        text.length > LONGEST_SAVE ? { unread: `it is longer than ${LONGEST_SAVE} characters` } : { file: text };
    } catch (error) {
      message = { unread: toError(error).message };
    }
    this.#inlet.post(message);
    this.#inlet.hasten();
  }

  closeSave(): void {
    this.#closed = true;
    this.#stopListening?.();
    this.#inlet.shut();
    this.#peeks.shut();
    this.#writeLast();
  }

  #writeLast(): void {
    const trouble = this.#keeper.writeChanges();
    // No component is left to tell.
    if (trouble) console.warn(`${this.#describe(this.#slot)} ${trouble.reason}`);
  }

  #hasPlayer(): boolean {
    return !this.#inlet.replaying && !this.#engine.host.transcript && typeof document !== "undefined";
  }

  #storedText(slot: string): string | null {
    return this.#peeks.sample(() => (this.#inlet.replaying ? null : this.#keeper.peekSlot(slot)));
  }

  /** A write that goes well is no news, so a recording does not grow with each. */
  readonly #writeUnasked = (): void => {
    if (this.#closed) return;
    this.#withKeeper((keeper) => keeper.writeChanges());
    this.#lookForNews();
  };

  #listen(): void {
    this.#stopListening = this.#closed ? () => {} : this.#shelf.onWritten(() => this.#lookForNews());
  }

  #lookForNews(): void {
    if (this.#busy || this.#lookPosted || !this.#keeper.hasNews()) return;
    this.#lookPosted = true;
    this.#inlet.post(null);
  }

  /** The storage announces the keeper's own writes too, while they are half done. */
  #withKeeper<T>(work: (keeper: Keeper) => T): T {
    if (!this.#stopListening) {
      this.#keeper.resumeSlot(this.#slot);
      this.#listen();
    }
    this.#busy = true;
    const result = work(this.#keeper);
    this.#busy = false;
    return result;
  }

  /** A replay of changed code may ask for more than was recorded, and then finds an empty storage. */
  #sample(work: (keeper: Keeper) => Report): Report {
    return this.#inlet.sample(() => (this.#inlet.replaying ? { trouble: null, slots: [] } : this.#withKeeper(work)));
  }

  /** Gives whether all is well. */
  #apply(report: Report, afresh = false): boolean {
    this.#store.asOneChange(() => {
      if (afresh || report.stored !== undefined) this.#load(report.stored ?? null, afresh);
      const slots = JSON.stringify(report.slots);
      if (slots !== this.#slotsShown) this.slots.set([...report.slots]);
      this.#slotsShown = slots;
      this.#showProblem(report.trouble);
    });
    return !this.#problemShown;
  }

  /** Unless it starts `afresh`, a game that is under way keeps its data when the text cannot be loaded. */
  #load(text: string | null, afresh: boolean): void {
    const initial = { data: copyJson(this.#schema.initial) };
    const decoded = text === null ? initial : decodeSave(this.#schema, text);
    this.#unreadable = "data" in decoded ? undefined : decoded;
    if ("data" in decoded) this.#store.replaceFields(decoded.data);
    else if (afresh) this.#store.replaceFields(initial.data);
  }

  #showProblem(trouble: Trouble | null): void {
    const unreadable = this.#unreadable;
    const remedy = unreadable?.status === "newer" ? "Update the game" : "Delete the slot, or call overwrite()";
    const reason = unreadable
      ? `${unreadable.reason}. It is kept as it is, and nothing is saved. ${remedy}.`
      : trouble?.reason;
    const message = reason ? `${this.#describe(this.#slot)} ${reason}` : "";
    if (message === this.#problemShown) return;
    this.#problemShown = message;
    this.status.set((unreadable ?? trouble)?.status ?? "ok");
    const code = unreadable ? "bad-save" : "save-failed";
    this.error.set(message ? new PlayfieldError(code, message, { cause: unreadable?.cause }) : undefined);
  }

  #hear(message: Message): void {
    if (message === null) {
      this.#lookPosted = false;
      return void this.#apply(this.#sample((keeper) => keeper.catchUp()));
    }
    const decoded: { data: Fields } | Unreadable =
      "file" in message
        ? decodeSave(this.#schema, message.file)
        : { status: "corrupt", reason: `cannot be read: ${message.unread}` };
    if (!("data" in decoded)) {
      const problem = `The file for the save ${quote(this.#schema.name)} ${decoded.reason}. Nothing was imported.`;
      return this.error.set(new PlayfieldError("bad-save", problem, { cause: decoded.cause }));
    }
    this.#store.asOneChange(() => {
      this.#store.replaceFields(decoded.data);
      if (!this.#problemShown) this.error.set(undefined);
      this.claimSlot();
      this.importCount.set(++this.#imports);
    });
  }

  #describe(slot: string): string {
    return `The slot ${quote(slot)} of the save ${quote(this.#schema.name)}`;
  }
}

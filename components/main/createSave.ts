import { createEffect, on, useContext, type Accessor } from "solid-js";
import type { SetStoreFunction } from "solid-js/store";
import * as check from "../../src/core/checks.js";
import { copyJson } from "../../src/core/copyJson.js";
import type { Engine } from "../../src/core/engine.js";
import { PlayfieldError } from "../../src/core/errors.js";
import { Tie } from "../../src/core/scope.js";
import { checkSaveFile, type SaveFile } from "../../src/saves/files.js";
import type { Migration, Schema } from "../../src/saves/format.js";
import { OpenSave, type SaveStatus } from "../../src/saves/openSave.js";
import { findUnstorable, isFields, ONLY_JSON, type Fields } from "../../src/saves/plainData.js";
import { createMemoryStorage, type SaveStorage } from "../../src/saves/storage.js";
import { usePlace } from "./context.js";
import { SandboxContext } from "./sandbox.js";
import { StorageContext } from "./Saves.js";
import { createSaveStore, type SaveStore } from "./saveStore.js";
import { useScope } from "./scope.js";

/** The options of `createSave`. */
export interface SaveOptions<Data extends object> {
  /** Tells this save from others on the same site. */
  name: string;
  /** What an empty slot holds, and the value of any field that a stored one lacks. */
  initial: Data;
  /** Of the data's shape. Default 1. */
  version?: number;
  /** By the version that each leads to: `migrations[2]` turns data of version 1 into that of version 2. */
  migrations?: Readonly<Record<number, Migration>>;
  /** Refuses loaded or imported data, by throwing or giving false. It runs after the migrations. */
  validate?: (data: NoInfer<Data>) => unknown;
  /** The slot to begin with. Default "default". */
  slot?: string | number;
  /** Default: that of the nearest `<Saves>`; else `localStorage`, or in a test one in memory. */
  storage?: SaveStorage;
  /** Hears each new `error()`. Default: a warning in the console. */
  onError?: (error: PlayfieldError) => void;
  /** Called once a file has been imported. */
  onImport?: () => void;
}

/** What `createSave` gives: a store of data, and the slots in which it is kept. */
export interface Save<Data extends object> {
  /** A Solid store. */
  readonly data: Data;
  /** Takes what a Solid store's setter does. The change is written soon after. */
  readonly set: SetStoreFunction<Data>;
  /** Gives the data its initial values. */
  readonly reset: () => void;
  /** `"ok"`, or why the slot cannot be read or written. */
  readonly status: Accessor<SaveStatus>;
  /** What goes with a status other than "ok", or why the latest file was not imported. */
  readonly error: Accessor<PlayfieldError | undefined>;
  /** Writes now. Gives whether all changes are in the slot. */
  readonly writeNow: () => boolean;
  /** Loads the slot again, and drops changes that have not been written. */
  readonly reload: () => void;
  /** Writes the data despite a conflict or an unreadable save, whose text moves to a spare slot. Gives whether it could. */
  readonly overwrite: () => boolean;
  /** The current slot's name. */
  readonly slot: Accessor<string>;
  /** Those that hold something, in order. */
  readonly slots: Accessor<readonly string[]>;
  /** Writes the current slot, and loads another. */
  readonly switchTo: (slot: string | number) => void;
  /** The data that a slot holds, if it can be read, as for a menu of slots. */
  readonly peek: (slot: string | number) => Data | undefined;
  /** Empties a slot. Default: the current one, whose data starts afresh. */
  readonly delete: (slot?: string | number) => void;
  /** The data as a file's text; or the text that a named slot holds, readable or not. */
  readonly export: (slot?: string | number) => string;
  /** Has the browser download what `export` gives. */
  readonly download: (slot?: string | number) => void;
  /** Loads a file into the current slot. With none, it asks the player for one. Settles once the file has been read. */
  readonly import: (file?: SaveFile) => Promise<void>;
}

interface Shared {
  readonly key: string;
  readonly storage: SaveStorage | undefined;
  readonly saveStore: SaveStore;
  readonly save: OpenSave;
  sharers: number;
}

/** The saves that a game has open. Components that ask for the same one share it, as two scenes in a transition must. */
class OpenSaves {
  readonly sharedSaves = new Set<Shared>();
  readonly defaultStorage: SaveStorage | undefined;

  constructor(engine: Engine) {
    this.defaultStorage = engine.host.transcript && createMemoryStorage();
  }
}

const WHO = "createSave:";

function checkSlot(who: string, slot: string | number): string {
  const isName = typeof slot === "string" ? slot !== "" : Number.isFinite(slot);
  return isName ? String(slot) : check.refuse(who, "slot", slot, "a name or a number");
}

function checkSchema<Data extends object>(options: SaveOptions<Data>): Schema {
  if (!isFields(options)) check.refuse(WHO, "its argument", options, "{ name, initial }");
  const { name, initial, version = 1, migrations = {}, validate, onError, onImport } = options;
  if (check.string(WHO, "name", name) === "") check.refuse(WHO, "name", name, "at least one character");
  if (!isFields(initial)) check.refuse(WHO, "initial", initial, "a plain object");
  const unstorable = findUnstorable(initial, "initial");
  if (unstorable) throw new PlayfieldError("bad-argument", `${WHO} ${unstorable}. ${ONLY_JSON}`);
  check.whole(0, WHO, "version", version);
  if (!isFields(migrations)) check.refuse(WHO, "migrations", migrations, "an object such as { 2: (old) => … }");
  for (const [to, migration] of Object.entries(migrations)) {
    check.callable(WHO, `migrations[${to}]`, migration);
    if (!(Number(to) <= version))
      check.refuse(WHO, "a migration's key", to, `a version up to ${version}`, "Raise version.");
  }
  for (const [key, callback] of Object.entries({ validate, onError, onImport })) {
    if (callback !== undefined) check.callable(WHO, key, callback);
  }
  return { name, initial: copyJson(initial), version, migrations, validate };
}

function share(engine: Engine, schema: Schema, given: SaveStorage | undefined, slot: string): Shared {
  if (given !== undefined && typeof given?.setItem !== "function") {
    check.refuse(WHO, "storage", given, "an object with the methods of localStorage");
  }
  const { sharedSaves, defaultStorage } = engine.service(OpenSaves);
  const storage = given ?? defaultStorage;
  const key = JSON.stringify([schema.name, schema.version, slot]);
  for (const shared of sharedSaves) if (shared.key === key && shared.storage === storage) return shared;
  const saveStore = createSaveStore();
  const shared = { key, storage, saveStore, save: new OpenSave(engine, schema, saveStore, storage, slot), sharers: 0 };
  sharedSaves.add(shared);
  return shared;
}

/** A reactive store that is loaded at once, and written as it changes. */
export function createSave<Data extends object>(options: SaveOptions<Data>): Save<Data> {
  usePlace("createSave()");
  const scope = useScope("createSave()");
  const { engine } = scope;
  const schema = checkSchema(options);
  const chosen = options.storage ?? useContext(StorageContext)?.();
  const storage = useContext(SandboxContext)?.storageFor(chosen) ?? chosen;
  const shared = share(engine, schema, storage, checkSlot(WHO, options.slot ?? "default"));
  const { saveStore, save } = shared;
  shared.sharers++;
  new Tie(() => {
    if (--shared.sharers > 0) return;
    engine.service(OpenSaves).sharedSaves.delete(shared);
    save.closeSave();
  }).join(scope);

  const { onError = (error) => console.warn(error.message), onImport } = options;
  createEffect(on(save.error.get, (error) => error && engine.call(scope, onError, error)));
  if (onImport) createEffect(on(save.importCount.get, () => engine.call(scope, onImport, undefined), { defer: true }));

  const named = (who: string, slot: string | number | undefined): string | undefined =>
    slot === undefined ? undefined : checkSlot(who, slot);

  return {
    data: saveStore.view as Data,
    set: (...path: unknown[]) => save.changeData(() => saveStore.setPath(path)),
    reset: () => save.changeData(() => saveStore.replaceFields(copyJson(schema.initial))),
    status: save.status.get,
    error: save.error.get,
    writeNow: () => save.writeNow(),
    reload: () => saveStore.asOneChange(() => save.loadSlot(save.slot.get())),
    overwrite: () => save.claimSlot(),
    slot: save.slot.get,
    slots: save.slots.get,
    switchTo: (slot) =>
      saveStore.asOneChange(() => {
        const name = checkSlot("save.switchTo:", slot);
        if (name === save.slot.get()) return;
        save.writeNow();
        save.loadSlot(name);
      }),
    peek(slot) {
      const name = checkSlot("save.peek:", slot);
      if (!save.slots.get().includes(name)) return undefined;
      const isLoaded = name === save.slot.get() && save.status.get() === "ok";
      return (isLoaded ? saveStore.view : save.peekData(name)) as (Data & Fields) | undefined;
    },
    delete: (slot) => saveStore.asOneChange(() => save.deleteSlot(named("save.delete:", slot) ?? save.slot.get())),
    export: (slot) => save.exportText(named("save.export:", slot)),
    download: (slot) => save.downloadFile(named("save.download:", slot)),
    import(file) {
      if (file !== undefined) checkSaveFile(file);
      return save.importFile(file);
    },
  };
}

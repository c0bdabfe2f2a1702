import { createMemoryStorage, createSave } from "solid-playfield";
import { start } from "../support/start.js";

export const INITIAL = { coins: 0, hero: { name: "Ada", lives: 3 }, bag: [] };
export const KEY = "playfield:quest:default";

export const fileOf = (data, version = 1) =>
  JSON.stringify({ format: "solid-playfield-save", formatVersion: 1, name: "quest", version, data });

export const storedData = (storage) => JSON.parse(storage.getItem(KEY)).data;

/** A game that has only a save. */
export async function open({ storage = createMemoryStorage(), ...options } = {}) {
  const errors = [];
  const onError = (error) => errors.push(error);
  let save;
  const play = await start(
    () => void (save = createSave({ name: "quest", initial: INITIAL, storage, onError, ...options })),
  );
  return { save, play, storage, errors };
}

/** A storage whose `fault` may be set to "full" or "blocked". */
export function breakable(entries, fault?) {
  const inner = createMemoryStorage(entries);
  const storage = Object.assign(Object.create(inner), { fault });
  for (const method of ["key", "getItem", "setItem", "removeItem"]) {
    storage[method] = (...given) => {
      if (storage.fault === "blocked") throw new DOMException("Access is denied", "SecurityError");
      if (storage.fault === "full" && method === "setItem") throw new DOMException("No room", "QuotaExceededError");
      return inner[method](...given);
    };
  }
  return storage;
}

import { createContext, type Accessor, type JSX } from "solid-js";
import type { SaveStorage } from "../../src/saves/storage.js";
import { provide } from "./elements.js";

export interface SavesProps {
  /** Read by each `createSave` as it is called. */
  storage: SaveStorage;
  /** The components whose saves use the storage. */
  children?: JSX.Element;
}

export const StorageContext = /* @__PURE__ */ createContext<Accessor<SaveStorage>>();

/** Chooses the storage of the saves beneath it. */
export function Saves(props: SavesProps): JSX.Element {
  return provide(
    StorageContext,
    () => props.storage,
    () => props.children,
  );
}

import { resolve } from "node:path";

/** Apart from corpus.ts, so that the configuration can name the folder without a warning that it is absent. */
export const CORPUS_FOLDER = resolve(process.env.CORPUS_PATH ?? resolve(import.meta.dirname, "../../../shared/corpus"));

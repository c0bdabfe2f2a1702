// Real files by other people, which lie beside the repository or at CORPUS_PATH. For Node; browser tests have them at /corpus/.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS_FOLDER } from "./corpusFolder.js";

export const CORPUS = CORPUS_FOLDER;

export const hasCorpus = existsSync(join(CORPUS, "expected.json"));

/** `{ kind: { path: facts } }`, with paths from `CORPUS`. Without a corpus, every kind has no files. */
export const expected = hasCorpus
  ? JSON.parse(readFileSync(join(CORPUS, "expected.json"), "utf8"))
  : new Proxy({}, { get: () => ({}) });

if (!hasCorpus) console.warn(`\n!!! THE TESTS OF REAL FILES ARE SKIPPED: no corpus at ${CORPUS}. Set CORPUS_PATH.\n`);

// A page carries its own name in a text chunk. That is how the packer tells its output from a user's images, wherever
// the two lie: a drawing is never overwritten or removed, and a page is never packed. A renamed copy is the user's.
import { basename } from "node:path";
import { crc32 } from "node:zlib";
import { PNG } from "pngjs";
import { blank, stamp } from "./bitmap.js";
import type { Page } from "./layout.js";

export interface Signature {
  file: string;
  sheet: string;
  /** On a sheet's first page: a hash of all that the sheet was made from. */
  madeFrom?: string;
}

const OPENING = "tEXtsolid-playfield\0";
/** A PNG's signature and header chunk take this many bytes. */
const HEADER = 33;

function textChunk(signature: Signature): Buffer {
  const body = Buffer.from(OPENING + new URLSearchParams(Object.entries(signature)).toString());
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - 4);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return chunk;
}

export function encodePage({ width, height, places }: Page, extrude: number, signature: Signature): Buffer {
  const page = blank(width, height);
  for (const [{ image }, { x, y, rotated }] of places) stamp(page, image, x, y, rotated, extrude);
  // The library's default strategy finds only runs, and sprites repeat whole rows.
  const png = PNG.sync.write({ width, height, data: Buffer.from(page.data.buffer) } as PNG, {
    deflateStrategy: 0,
    deflateLevel: 6,
  });
  return Buffer.concat([png.subarray(0, HEADER), textChunk(signature), png.subarray(HEADER)]);
}

/** Gives nothing unless the packer wrote these `bytes` under this name. */
export function signatureOf(path: string, bytes: Buffer): Signature | undefined {
  const start = HEADER + 4 + OPENING.length;
  if (bytes.toString("latin1", HEADER + 4, start) !== OPENING) return undefined;
  const fields = new URLSearchParams(bytes.toString("latin1", start, HEADER + 8 + bytes.readUInt32BE(HEADER)));
  const signature = Object.fromEntries(fields) as Partial<Signature>;
  return signature.file?.normalize() === basename(path).normalize() ? (signature as Signature) : undefined;
}

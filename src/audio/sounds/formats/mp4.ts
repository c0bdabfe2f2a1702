import { MOST_CHUNKS, textAt, type Bytes } from "./bytes.js";

/** The name of the box that begins at `at`, the size of its header, and its whole size. `left` is the room that it has. */
function boxAt(view: DataView, at: number, left: number): { name: string; header: number; size: number } {
  const stated = view.getUint32(at);
  const header = stated === 1 ? 16 : 8;
  const size = stated === 1 ? Number(view.getBigUint64(at + 8)) : stated || left;
  if (size < header || size > left) throw new RangeError();
  return { name: textAt(view, at + 4, 4), header, size };
}

/** The contents of each box that a path of names leads to. */
function inside(view: DataView, ...[wanted, ...rest]: string[]): DataView[] {
  if (!wanted) return [view];
  const found: DataView[] = [];
  for (let at = 0; at + 8 <= view.byteLength && found.length < MOST_CHUNKS;) {
    const { name, header, size } = boxAt(view, at, view.byteLength - at);
    if (name === wanted) found.push(new DataView(view.buffer, view.byteOffset + at + header, size - header));
    at += size;
  }
  return found.flatMap((box) => inside(box, ...rest));
}

/** Version 1 of a box has times of 64 bits. */
function timeAt(box: DataView, at: number): number {
  return box.getUint8(0) === 1 ? Number(box.getBigUint64(at)) : box.getUint32(at);
}

/** In the header of a movie, a track or its media, two dates come first. */
function pastDates(box: DataView): number {
  return box.getUint8(0) === 1 ? 20 : 12;
}

/** In the track's ticks. `usual` is the length of a sample that states none. */
function fragmentLength(fragment: DataView, track: number, usual: number): number {
  const [header] = inside(fragment, "tfhd");
  if (header?.getUint32(4) !== track) return 0;
  const given = header.getUint32(0);
  const each = given & 8 ? header.getUint32(8 + (given & 1 ? 8 : 0) + (given & 2 ? 4 : 0)) : usual;
  let ticks = 0;
  for (const run of inside(fragment, "trun")) {
    const flags = run.getUint32(0);
    const count = run.getUint32(4);
    const first = 8 + (flags & 1 ? 4 : 0) + (flags & 4 ? 4 : 0);
    const stride = 4 * [0x100, 0x200, 0x400, 0x800].filter((field) => flags & field).length;
    if (flags & 0x100) for (let i = 0; i < count; i++) ticks += run.getUint32(first + i * stride);
    else ticks += count * each;
  }
  return ticks;
}

export async function measureMp4(bytes: Bytes, start: number): Promise<number> {
  let movie: DataView | undefined;
  const fragments: DataView[] = [];
  for (let at = start, count = 0; at + 8 <= bytes.size && count < MOST_CHUNKS; count++) {
    const { name, header, size } = boxAt(await bytes.read(at, 16), 0, bytes.size - at);
    if (name === "moov") movie = await bytes.read(at + header, size - header);
    if (name === "moof") fragments.push(...inside(await bytes.read(at + header, size - header), "traf"));
    at += size;
    if (movie && inside(movie, "mvex").length === 0) break;
  }
  const isSound = (track: DataView): boolean =>
    inside(track, "mdia", "hdlr").some((box) => textAt(box, 8, 4) === "soun");
  const track = movie && inside(movie, "trak").find(isSound);
  if (!movie || !track) throw new Error("it has no sound track");
  const media = inside(track, "mdia", "mdhd")[0]!;
  const rate = media.getUint32(pastDates(media));

  // An edit list leaves out the silence that the encoder added.
  const [edits] = inside(track, "edts", "elst");
  if (edits?.getUint32(4) === 1 && timeAt(edits, 8) > 0 && fragments.length === 0) {
    const header = inside(movie, "mvhd")[0]!;
    return timeAt(edits, 8) / header.getUint32(pastDates(header));
  }
  const header = inside(track, "tkhd")[0]!;
  const id = header.getUint32(pastDates(header));
  const usual =
    inside(movie, "mvex", "trex")
      .find((box) => box.getUint32(4) === id)
      ?.getUint32(12) ?? 0;
  const listed = inside(track, "mdia", "minf", "stbl", "stts")[0]?.getUint32(4)
    ? timeAt(media, pastDates(media) + 4)
    : 0;
  const ticks = fragments.reduce((sum, fragment) => sum + fragmentLength(fragment, id, usual), listed);
  return ticks / rate;
}

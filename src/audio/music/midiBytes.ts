export const HEADER_BYTES = 14;
/** A chunk's tag and size. */
export const CHUNK_HEAD_BYTES = 8;

const TRACK_TAG = 0x4d54726b;

/** A file made of the first bytes of `header`, and a chunk for each track's events. */
export function joinChunks(header: ArrayLike<number>, tracks: readonly (readonly number[])[]): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(tracks.reduce((size, track) => size + CHUNK_HEAD_BYTES + track.length, HEADER_BYTES));
  const view = new DataView(file.buffer);
  file.set(Array.from({ length: HEADER_BYTES }, (_, at) => header[at]!));
  view.setUint32(4, HEADER_BYTES - CHUNK_HEAD_BYTES);
  view.setUint16(10, tracks.length);
  let at = HEADER_BYTES;
  for (const track of tracks) {
    view.setUint32(at, TRACK_TAG);
    view.setUint32(at + 4, track.length);
    file.set(track, at + CHUNK_HEAD_BYTES);
    at += CHUNK_HEAD_BYTES + track.length;
  }
  return file;
}

import { WINDOW, type Bytes } from "./bytes.js";

const SEGMENT = 0x18538067;
const INFO = 0x1549a966;
const TRACKS = 0x1654ae6b;
const TRACK = 0xae;
const CLUSTER = 0x1f43b675;
const BLOCK_GROUP = 0xa0;
/** Those whose children matter. They are simply walked into, since a recording leaves their sizes unknown. */
const PARENTS = [SEGMENT, INFO, TRACKS, TRACK, CLUSTER, BLOCK_GROUP];
const TICK = 0x2ad7b1;
const DURATION = 0x4489;
const TRACK_TYPE = 0x83;
const SOUND_TRACK = 2;
const CLUSTER_TIME = 0xe7;
const BLOCKS = [0xa1, 0xa3];

/** An id or a size tells its own length in bytes, by its leading zeros. */
function lengthAt(view: DataView, at: number): number {
  return Math.clz32(view.getUint8(at)) - 23;
}

function numberAt(view: DataView, at: number, length: number, firstMask = 0xff): number {
  let value = 0;
  for (let i = 0; i < length; i++) value = value * 256 + (view.getUint8(at + i) & (i === 0 ? firstMask : 0xff));
  return value;
}

/** The length in seconds, if `view` has a sound track, and either states a length or `isWhole`. */
function walk(view: DataView, isWhole: boolean): number | undefined {
  let nanoseconds = 1_000_000;
  let stated = 0;
  let hasSound = false;
  let cluster = 0;
  let lastBlock = 0;
  let blockLength = 0;
  // An id takes at most 4 bytes, and a size 8.
  for (let at = 0; at + 12 <= view.byteLength;) {
    const idLength = lengthAt(view, at);
    if (idLength > 4) break;
    const id = numberAt(view, at, idLength);
    const sizeLength = Math.min(8, lengthAt(view, at + idLength));
    const size = numberAt(view, at + idLength, sizeLength, 0xff >> sizeLength);
    at += idLength + sizeLength;
    if (id === CLUSTER && stated > 0) break;
    if (PARENTS.includes(id)) continue;
    if (at + size > view.byteLength) break;
    if (id === TICK) nanoseconds = numberAt(view, at, size);
    if (id === DURATION) stated = size === 4 ? view.getFloat32(at) : view.getFloat64(at);
    if (id === TRACK_TYPE) hasSound ||= numberAt(view, at, size) === SOUND_TRACK;
    if (id === CLUSTER_TIME) cluster = numberAt(view, at, size);
    const block = BLOCKS.includes(id) ? cluster + view.getInt16(at + lengthAt(view, at)) : 0;
    if (block > lastBlock) [lastBlock, blockLength] = [block, block - lastBlock];
    at += size;
  }
  if (hasSound && (stated > 0 || isWhole)) return ((stated || lastBlock + blockLength) * nanoseconds) / 1e9;
}

export async function measureWebm(bytes: Bytes, start: number): Promise<number> {
  const duration = walk(await bytes.read(start, WINDOW), false) ?? walk(await bytes.read(start, bytes.size), true);
  if (duration === undefined) throw new Error("it has no sound track");
  return duration;
}

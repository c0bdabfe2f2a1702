import * as check from "../../core/checks.js";
import { checkByte, checkWhole } from "../checks.js";
import { SCANLINES_PER_FRAME, TV_SYSTEMS } from "../system.js";
import { MOST_FASTPLAY, MOST_SAP_BYTES, recordSize, withDuration, type SapInput, type SapTune } from "./tune.js";

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function checkRecords(where: string, records: SapInput["records"], size: number): Uint8Array {
  if (!isList(records)) check.refuse(where, "records", records, "an array of bytes, or of records");
  const nested = isList(records[0]);
  const length = records.length * (nested ? size : 1);
  if (length > MOST_SAP_BYTES || length % size > 0) {
    check.refuse(where, "the length of records", length, `a multiple of ${size}, of at most ${MOST_SAP_BYTES}`);
  }
  if (records instanceof Uint8Array) return records;
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at += size) {
    const record = (nested ? records[at / size] : records) as ArrayLike<number>;
    if (nested && !(isList(record) && record.length === size)) {
      check.refuse(where, `records[${at / size}]`, record, `a list of ${size} bytes`);
    }
    const name = `each byte of record ${at / size}`;
    for (let i = 0; i < size; i++) bytes[at + i] = checkByte(where, name, record[nested ? i : at + i]!);
  }
  return bytes;
}

/** Fills in the defaults. */
export function checkTune(where: string, tune: SapInput): SapTune {
  if (typeof tune !== "object" || !tune) check.refuse(where, "tune", tune, "an object with records");
  const system = check.oneOf(TV_SYSTEMS, where, "system", tune.system ?? "pal");
  const stereo = check.flag(where, "stereo", tune.stereo);
  return withDuration({
    author: check.string(where, "author", tune.author ?? ""),
    name: check.string(where, "name", tune.name ?? ""),
    date: check.string(where, "date", tune.date ?? ""),
    system,
    stereo,
    fastplay: checkWhole(1, MOST_FASTPLAY, where, "fastplay", tune.fastplay ?? SCANLINES_PER_FRAME[system]),
    time: tune.time === undefined ? undefined : check.atLeast(0, where, "time", tune.time),
    loop: check.flag(where, "loop", tune.loop),
    records: checkRecords(where, tune.records, recordSize(stereo)),
  });
}

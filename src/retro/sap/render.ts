import { optionsOf } from "../../audio/checks.js";
import { bytesOf } from "../../core/bytes.js";
import * as check from "../../core/checks.js";
import { PokeyCore } from "../pokey/core.js";
import { checkSampleRate, MOST_SAMPLES, type ChipSamples } from "../pokey/pokey.js";
import { REGISTERS } from "../pokey/registers.js";
import { checkTune } from "./check.js";
import { readSap } from "./read.js";
import { recordSeconds, recordSize, type SapInput, type SapTune } from "./tune.js";

/** The options of `renderSap`. */
export interface SapRenderOptions {
  /** Samples a second. Default 44,100. */
  sampleRate?: number;
  /** Stops after this long, if the tune has not ended. Default: no limit. */
  seconds?: number;
}

const WHERE = "renderSap:";

function renderChip(tune: SapTune, chip: number, sampleRate: number, length: number): Float32Array {
  const { records } = tune;
  const core = new PokeyCore(tune.system, sampleRate);
  const output = new Float32Array(length);
  const size = recordSize(tune.stereo);
  const spacing = recordSeconds(tune) * sampleRate;
  let done = 0;
  for (let record = 0; record * size < records.length && record * spacing < length; record++) {
    const sample = Math.floor(record * spacing);
    core.fill(output, done, sample);
    core.runInto(record * spacing - sample);
    done = sample;
    for (let i = 0; i < REGISTERS; i++) core.write(i, records[record * size + chip * REGISTERS + i]!);
  }
  core.fill(output, done, length);
  return output;
}

/** Plays a dump, or its file's bytes, once through, into samples. Each record is applied on its own clock cycle. */
export function renderSap(input: SapInput | ArrayBuffer | ArrayBufferView, options?: SapRenderOptions): ChipSamples {
  const file = bytesOf(input);
  const tune = file ? readSap(file) : checkTune(WHERE, input as SapInput);
  const given = optionsOf(WHERE, options, "{ sampleRate: 44100 }");
  const sampleRate = checkSampleRate(WHERE, given.sampleRate);
  const seconds = Math.min(tune.duration, check.between(0, Infinity, WHERE, "seconds", given.seconds ?? Infinity));
  const length = Math.round(seconds * sampleRate);
  if (length > MOST_SAMPLES) {
    const most = `at most ${Math.floor(MOST_SAMPLES / sampleRate)} seconds`;
    check.refuse(WHERE, "the tune's length", Math.round(seconds), most, "Give seconds, or a lower sampleRate.");
  }
  const left = renderChip(tune, 0, sampleRate, length);
  return { left, right: tune.stereo ? renderChip(tune, 1, sampleRate, length) : left.slice() };
}

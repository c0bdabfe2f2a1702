import { register } from "../../audio/worklet/processor.js";
import { PROCESSOR_NAME, type ChipOrder } from "./orders.js";
import { ChipPlayout } from "./playout.js";

register<undefined, ChipOrder, never>(PROCESSOR_NAME, ({ sampleRate }) => {
  const playout = new ChipPlayout(sampleRate);
  return { receive: (order) => playout.obey(order), fill: (left, right) => playout.fill(left, right) };
});

import type { InputQueue, InputRecord } from "../input/queue.js";

/** Tells `queue` of a record as the device that made it would have, so that it knows what is held. */
export function follow(queue: InputQueue, record: InputRecord): void {
  if (record.type === "keyDown") queue.keyDown(record.code, record.key);
  else if (record.type === "keyUp") queue.keyUp(record.code);
  else if (record.type === "pad") queue.pad(record.pad, record.name, record.value);
  else if ("pointerId" in record) {
    const { pointerId, device, x, y, modifiers } = record;
    const place = { pointerId, device, x, y, modifiers };
    if (record.type === "pointerDown") queue.pointerDown(place, record.button);
    else if ("button" in record) queue.pointerUp(place, record.button);
    else queue.pointerMove(place);
  }
  queue.records.length = 0;
}

/** Makes `queue` hold what `recorded` does, and forget whatever was done to it during the replay. */
export function handOver(recorded: InputQueue, queue: InputQueue): void {
  queue.records = [];
  queue.heldKeys.clear();
  recorded.heldKeys.forEach((key, code) => queue.heldKeys.set(code, key));
  queue.heldPointers.clear();
  recorded.heldPointers.forEach((held, pointerId) => queue.heldPointers.set(pointerId, held));
  queue.padValues.length = 0;
  recorded.padValues.forEach((values, pad) => (queue.padValues[pad] = values));
}

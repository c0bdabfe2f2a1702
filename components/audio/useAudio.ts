import { MASTER, type BusControls } from "../../src/audio/bus.js";
import { AudioDevice } from "../../src/audio/device.js";
import { string } from "../../src/core/checks.js";
import { useNode } from "../main/context.js";

/** A game's sound as a whole. */
export interface GameAudio {
  /** Whether the browser is waiting for a click or a key before it lets sound out. Reactive. */
  readonly locked: () => boolean;
  /** Whether there is a device to play on, which there never is in a test. Reactive. */
  readonly available: () => boolean;
  /** The bus that all others lead to. */
  readonly master: BusControls;
  /** `"effects"` and `"music"` are where sounds and music go by default. Any other name makes a bus. */
  readonly bus: (name: string) => BusControls;
}

/** The game's buses, and whether it can be heard. */
export function useAudio(): GameAudio {
  const device = useNode("useAudio()").engine.service(AudioDevice);
  return {
    locked: device.locked.get,
    available: device.available.get,
    master: device.bus(MASTER).controls,
    bus: (name) => device.bus(string("audio.bus:", "name", name)).controls,
  };
}

import { CONTROLLER } from "./voices.js";

const PARAMETER = { bendRange: 0, fineTuning: 1, coarseTuning: 2, none: 0x3fff };
const MIDDLE = 0x2000;

/** A channel's pitch wheel, and the registered parameters that give its range and tune the channel. */
export class Tuning {
  /** From -8192 to 8192. */
  wheel = 0;
  /** Of fourteen bits each. */
  private readonly parameters = Uint16Array.of(2 << 7, MIDDLE, MIDDLE);
  private selected = PARAMETER.none;

  get semitones(): number {
    const range = this.parameters[PARAMETER.bendRange]!;
    const fine = (this.parameters[PARAMETER.fineTuning]! - MIDDLE) / MIDDLE;
    const coarse = (this.parameters[PARAMETER.coarseTuning]! >> 7) - 64;
    return (this.wheel / MIDDLE) * ((range >> 7) + (range & 127) / 100) + fine + coarse;
  }

  /** Gives whether the controller is one of its own. */
  control(controller: number, value: number): boolean {
    const { parameters, selected } = this;
    switch (controller) {
      case CONTROLLER.registered:
        this.selected = (value << 7) | (selected & 127);
        return true;
      case CONTROLLER.registeredFine:
        this.selected = (selected & ~127) | value;
        return true;
      case CONTROLLER.unregistered:
      case CONTROLLER.unregisteredFine:
        this.selected = PARAMETER.none;
        return true;
      case CONTROLLER.dataEntry:
        if (selected < parameters.length) parameters[selected] = value << 7;
        return true;
      case CONTROLLER.dataEntryFine:
        if (selected < parameters.length) parameters[selected] = (parameters[selected]! & ~127) | value;
        return true;
      default:
        return false;
    }
  }

  resetControllers(): void {
    this.wheel = 0;
    this.selected = PARAMETER.none;
  }
}

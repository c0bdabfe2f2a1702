import { AudioDevice } from "../../audio/device.js";
import { Tie, type Scope } from "../../core/scope.js";
import type { Machine } from "../machine.js";
import { dividerOf } from "../song/tuning.js";
import { Chips } from "./chips.js";
import type { EffectDesign } from "./effectDesign.js";
import { isPaused, type ChipPort } from "./port.js";
import * as bits from "./registers.js";
import { Ticker } from "./ticker.js";
import { cyclesPerCount } from "./tuning.js";

/** One playing of an effect. */
export class EffectVoice {
  readonly design: EffectDesign;
  readonly port: ChipPort;
  private tick = 0;
  private readonly ticks: number;
  /** The one that sounds, which of a pair is the high one. */
  private readonly channel: number;
  private readonly ticker: Ticker;
  private readonly life: Tie;
  private readonly chips: Chips;

  /** `ended` is called once, however it ends. */
  constructor(chips: Chips, scope: Scope, design: EffectDesign, channels: number, ended: () => void) {
    this.chips = chips;
    this.design = design;
    this.channel = 31 - Math.clz32(channels);
    this.port = chips.open(scope, design.bus);
    this.ticker = new Ticker(chips, scope, () => this.advance());
    this.ticker.restart(this.ticker.interval);
    this.ticks = design.ticksAt(this.ticker.interval);
    this.life = new Tie(() => (this.ticker.end(), this.port.end(), ended())).join(scope);
    this.port.borrow(channels);
    const { channel } = this;
    if (design.bits === 16) this.port.write(bits.audctlOf(channel), bits.joinBitOf(channel) | bits.fastBitOf(channel));
    this.advance();
  }

  get seconds(): number {
    return this.ticks * this.ticker.interval;
  }

  stop(): void {
    this.life.end();
  }

  private advance(): void {
    const { design, port, ticks } = this;
    if (this.tick === ticks && !design.loop) return this.stop();
    const device = this.chips.engine.service(AudioDevice);
    // Before the first gesture it runs its course unheard, so that its tail does not come out afterwards.
    if (this.tick > 0 && !device.unlocked && !device.gestured && !design.loop) port.volume = 0;
    const tick = this.tick++ % ticks;
    const distortion = design.distortion(tick, ticks);
    const tone = design.tone(tick, ticks);
    const divider = design.pitched ? this.dividerFor(tone, distortion) : Math.round(tone);
    const audf = bits.audfOf(this.channel);
    if (design.bits === 16) port.write(audf - 2, divider & 0xff);
    port.write(audf, divider >> (design.bits - 8));
    port.write(audf + 1, distortion | Math.round(design.volume(tick, ticks)));
  }

  /** As a song would tune it, on the base clock that the music has chosen. */
  private dividerFor(note: number, distortion: number): number {
    const { chips, design } = this;
    const slow = chips.shadows[bits.audctlOf(this.channel)]! & bits.SLOW_BASE;
    const cycles = cyclesPerCount(this.channel, design.bits, slow);
    return dividerOf(
      { name: design.name, bits: design.bits, distortion, envelope: [], vibrato: [], vibratoDelay: 0 },
      note,
      chips.system,
      cycles,
    );
  }
}

/** The effects that are sounding on a machine. */
export class ChipEffects {
  private readonly voices = new Set<EffectVoice>();
  private readonly chips: Chips;

  constructor(machine: Machine) {
    this.chips = machine.part(Chips);
  }

  /** Gives nothing if an effect of higher priority has the channel. */
  play(scope: Scope, design: EffectDesign, ended: () => void): EffectVoice | undefined {
    const { chips, voices } = this;
    const channel = chips.stereo ? design.channel : design.channel % bits.CHANNELS;
    const channels = design.bits === 16 ? 3 << (channel & ~1) : 1 << channel;
    // A paused effect is left to carry on later, except by a new playing of itself.
    const competes = (port: ChipPort): boolean => port.scope === scope || !(port.frozen || isPaused(scope));
    const rivals = [...voices].filter(({ port }) => port.borrowed & channels && competes(port));
    if (scope.ended || rivals.some((rival) => rival.design.priority > design.priority)) return undefined;
    const voice: EffectVoice = new EffectVoice(chips, scope, design, channels, () => (voices.delete(voice), ended()));
    voices.add(voice);
    // Only now, so that the channel does not go back to the music in between.
    for (const rival of rivals) rival.stop();

    const device = chips.engine.service(AudioDevice);
    const { name: src, bus, loop } = design;
    device.log({ src, bus, volume: 1, loop, heard: device.levelOf(bus), seconds: voice.seconds });
    return voice;
  }
}

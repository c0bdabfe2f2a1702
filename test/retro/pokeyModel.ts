// POKEY as plainly as it can be written, one clock cycle at a time, for the fast renderer to be checked against.

export const CLOCKS = { pal: 1_773_447, ntsc: 1_789_772.5 };

function stream(width, next) {
  const bits = Array(width).fill(width > 5 ? 1 : 0);
  while (bits.length < 2 ** width - 1) bits.push(next(bits, bits.length));
  return bits;
}

export const POLY = {
  4: stream(4, (s, n) => 1 - (s[n - 3] ^ s[n - 4])),
  5: stream(5, (s, n) => 1 - (s[n - 3] ^ s[n - 5])),
  9: stream(9, (s, n) => s[n - 4] ^ s[n - 9]),
  17: stream(17, (s, n) => s[n - 12] ^ s[n - 17]),
};

export class PlainPokey {
  registers = Array(9).fill(0);
  cycle = 0;
  channels = [0, 1, 2, 3].map(() => ({ count: 0, laps: 0, output: 0, latch: 0 }));

  /** The cycles until a channel's next pulse. */
  reload(index) {
    const { registers, channels } = this;
    const audctl = registers[8];
    const base = audctl & 0x01 ? 114 : 28;
    const joined = audctl & (index < 2 ? 0x10 : 0x08);
    const fast = audctl & (index < 2 ? 0x40 : 0x20);
    const audf = registers[2 * index];
    if (index % 2 === 1) {
      const value = 256 * audf + registers[2 * index - 2];
      return !joined ? (audf + 1) * base : fast ? value + 7 : (value + 1) * base;
    }
    if (channels[index].laps-- > 0) return 256 * (fast ? 1 : base);
    channels[index].laps = joined ? registers[2 * index + 2] : 0;
    return fast ? audf + (joined ? 7 : 4) : (audf + 1) * base;
  }

  /** Gives the volume of each channel in the next cycle. */
  step() {
    const { registers, channels } = this;
    const audctl = registers[8];
    const pulsed = channels.map((channel, index) => {
      if (--channel.count > 0) return false;
      channel.count = this.reload(index);
      const audc = registers[2 * index + 1];
      const read = (width) => POLY[width].at((this.cycle - index) % POLY[width].length);
      if (!(audc & 0x80) && !read(5)) return true;
      channel.output = audc & 0x20 ? 1 - channel.output : read(audc & 0x40 ? 4 : audctl & 0x80 ? 9 : 17);
      return true;
    });
    [0x04, 0x02].forEach((bit, index) => {
      if (!(audctl & bit)) channels[index].latch = 0;
      else if (pulsed[index + 2]) channels[index].latch = channels[index].output;
    });
    this.cycle++;
    return channels.map(({ output, latch }, index) => {
      const audc = registers[2 * index + 1];
      return audc & 0x10 || output !== latch ? audc & 15 : 0;
    });
  }
}

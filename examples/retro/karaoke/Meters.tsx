import { Index, type JSX } from "solid-js";
import { Print, useChipPlayer, useChips } from "solid-playfield/retro";

const CHANNELS = [0, 1, 2, 3];
const LOUDEST = 15;

/** A row for each channel, with its volume as the chip has it. A click on a name masks the channel. */
export function Meters(props: { y: number; onToggle?: (channel: number) => void }): JSX.Element {
  const chips = useChips();
  const player = useChipPlayer();
  const voiceOn = (channel: number): string => {
    const song = player.song();
    const voices = song && "voices" in song ? song.voices : [];
    return voices.find((voice) => voice.channel === (voice.paired ? channel | 1 : channel))?.name ?? "";
  };
  return (
    <Index each={CHANNELS}>
      {(_, channel) => {
        const volume = (): number => chips.read(2 * channel + 1) & LOUDEST;
        const masked = (): boolean => !!(player.mask() & (1 << channel));
        return (
          <>
            <Print
              name={`channel ${channel + 1}`}
              x={1}
              y={props.y + channel}
              columns={13}
              inverse={masked()}
              onClick={() => props.onToggle?.(channel)}
            >
              {` ${channel + 1} ${voiceOn(channel)}`}
            </Print>
            <Print x={15} y={props.y + channel}>
              {masked() ? "masked" : "▄".repeat(volume()).padEnd(LOUDEST, ".")}
            </Print>
            <Print x={31} y={props.y + channel} columns={4} align="right">
              {volume() > 0 ? chips.read(2 * channel) : ""}
            </Print>
          </>
        );
      }}
    </Index>
  );
}

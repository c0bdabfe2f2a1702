import { createSignal, Index, type JSX } from "solid-js";
import { Binding, useGame } from "solid-playfield";
import { useAudio } from "solid-playfield/audio";
import { ChipMusic, Print, TextFrame, TextScreen, useChipPlayer } from "solid-playfield/retro";
import { LAMPLIGHTER } from "./lamplighter.js";
import { Meters } from "./Meters.js";

const NIGHT = 0x80;
const LAMP_COLUMNS = [3, 11, 19, 27, 35];
const LAMP_POST = "▗▄▖\n\n└┬┘\n |\n─┴─";
const STARS = ["      .          .            .     ", " .         .             .          . "];

function Street(props: { lit: number }): JSX.Element {
  return (
    <>
      <Print y={2}>{STARS.join("\n")}</Print>
      <Index each={LAMP_COLUMNS}>
        {(x, index) => (
          <>
            <Print x={x() - 1} y={4}>
              {LAMP_POST}
            </Print>
            <Print tags={["lamp"]} x={x() - 1} y={5} inverse={index < props.lit}>
              {index < props.lit ? " ♦ " : "| |"}
            </Print>
          </>
        )}
      </Index>
    </>
  );
}

/** Sings along with `LAMPLIGHTER`, and shows where the player is. */
export function Karaoke(): JSX.Element {
  const player = useChipPlayer();
  const game = useGame();
  const audio = useAudio();
  const [playing, setPlaying] = createSignal(true);
  const [mask, setMask] = createSignal(0);
  const [lit, setLit] = createSignal(0);
  const toggle = (channel: number): void => void setMask(mask() ^ (1 << channel));
  // A line of odd length is centred by moving its screen half a cell.
  const middle = (): number => game.width / 2 + (player.karaoke().trimEnd().length % 2) * 16;
  // The ball crosses the words while they are sung.
  const ball = (): number => {
    const width = 2 * player.karaoke().trimEnd().length;
    return 20 - width / 2 + Math.min(width - 1, (width * player.measureOffset()) / 10);
  };
  const bounce = (): number => (player.measureOffset() % 2 === 1 && player.measureOffset() < 10 ? 9 : 10);

  return (
    <>
      <ChipMusic
        song={LAMPLIGHTER}
        checking={2}
        playing={playing()}
        mask={mask()}
        onCue={([count]) => setLit(count!)}
      />
      <Binding input="Space" run={() => setPlaying(!playing())} />
      <Binding input="KeyC" run={() => player.setNextMeasure("chorus")} />
      <Index each={[1, 2, 3, 4]}>
        {(key, channel) => <Binding input={`Digit${key()}`} run={() => toggle(channel)} />}
      </Index>

      <TextScreen name="screen" fit pf2={NIGHT} pf1={0x0c} bak={NIGHT}>
        <Print columns={40} align="center" inverse>
          THE LAMPLIGHTER
        </Print>
        <Street lit={lit()} />
        <Print x={ball()} y={bounce()}>
          {player.karaoke().trim() && "•"}
        </Print>
        <TextFrame x={1} y={14} columns={38} rows={8} title={player.state()}>
          <Print x={2}>
            Verse {(player.verse() % 2) + 1}
            {"   "}Measure {player.measure()}/{player.counts().measures}
            {"  "}Next {player.nextMeasure()}
          </Print>
          <Meters y={2} onToggle={toggle} />
        </TextFrame>
        <Print y={22} columns={40} align="center">
          {audio.locked() ? "Press a key to turn the sound on" : "SPACE pause   1-4 mask   C chorus"}
        </Print>
      </TextScreen>
      <TextScreen name="words" x={middle()} columns={20} rows={1} mode={7} bak={NIGHT} pf0={0x1e}>
        <Print columns={20} align="center" color={0}>
          {player.karaoke().trim()}
        </Print>
      </TextScreen>
    </>
  );
}

// The screens before and after a game.
import { createSignal, Show, type JSX } from "solid-js";
import { every, Group, script, type Behavior } from "solid-playfield";
import { ChipMusic, Print, TextScreen, useConsole } from "solid-playfield/retro";
import { beat, createCave } from "./cave.js";
import { CaveScreen } from "./CaveScreen.js";
import { onConfirm } from "./controls.js";
import { LEVELS } from "./levels.js";
import { DAYLIGHT, LAMP_OUT, LAMPLIGHT } from "./music.js";
import { BEATS_PER_SECOND, padded } from "./Shift.js";

export interface Best {
  score: number;
  initials: string;
}

const SHOWPIECE = ["..O..*....O.O....*..", "*...  @  ...#b     #", "####################"];
const INITIALS = 3;

function Headline(props: { y: number; text: string; hue: number }): JSX.Element {
  const [pulse, setPulse] = createSignal(0);
  every(0.15, () => setPulse(pulse() + 1));
  const luminance = (): number => 8 + 2 * Math.abs((pulse() % 6) - 3);
  return (
    <TextScreen name="headline" y={props.y} columns={20} rows={1} mode={7} pf0={props.hue + luminance()}>
      <Print align="center">{props.text}</Print>
    </TextScreen>
  );
}

function Prompt(props: { y: number; text: string }): JSX.Element {
  const [lit, setLit] = createSignal(true);
  every(0.5, () => setLit(!lit()));
  return (
    <Print x={(40 - props.text.length - 2) >> 1} y={props.y} inverse={lit()}>
      {` ${props.text} `}
    </Print>
  );
}

export function Title(props: { best: Best; onStart: () => void }): JSX.Element {
  const [cave, setCave] = createSignal(createCave(SHOWPIECE, 1), { equals: false });
  every(1 / BEATS_PER_SECOND, () => (beat(cave(), undefined), setCave(cave())));
  onConfirm(() => props.onStart());
  return (
    <>
      <ChipMusic song={LAMPLIGHT} />
      <Headline y={30} text="DEEP SEAM" hue={0x20} />
      <CaveScreen y={76} cave={cave()} colors={LEVELS[0]!} miner="stand" />
      <TextScreen name="board" y={156} rows={11} pf1={0x0c} pf2={0x00}>
        <Print align="center">{"Dig out the gems, then find the door.\nMind the rocks, the bats and your air."}</Print>
        <Print y={3} align="center">
          {"← ↑ ↓ →, a gamepad or a finger\nP for a break"}
        </Print>
        <Show when={props.best.score > 0}>
          <Print y={6} align="center">
            BEST {padded(props.best.score, 5)} {props.best.initials}
          </Print>
        </Show>
        <Prompt y={9} text="PRESS SPACE OR START" />
      </TextScreen>
    </>
  );
}

/** Asks for initials on the screen around it. */
function Signature(props: { onSigned: (initials: string) => void }): JSX.Element {
  const { goto, write, readLine } = useConsole();
  const ask: Behavior = script<string>(function* () {
    goto(5, 3);
    write("A new best! Your initials: ");
    props.onSigned((yield readLine(INITIALS)).trim().toUpperCase());
  });
  return <Group behaviors={[ask]} />;
}

interface EndingProps {
  won: boolean;
  score: number;
  isBest: boolean;
  onSigned: (initials: string) => void;
  onDone: () => void;
}

export function Ending(props: EndingProps): JSX.Element {
  onConfirm(() => props.onDone());
  return (
    <>
      <ChipMusic song={props.won ? DAYLIGHT : LAMP_OUT} />
      <Headline y={70} text={props.won ? "DAYLIGHT!" : "LAMP OUT"} hue={props.won ? 0x10 : 0x40} />
      <TextScreen name="board" y={132} rows={7} pf1={0x0c} pf2={0x00}>
        <Print align="center">
          {props.won ? "You come up with" : "You leave behind"} {props.score} points.
        </Print>
        <Show when={props.isBest} fallback={<Prompt y={5} text="PRESS SPACE OR START" />}>
          <Signature onSigned={(initials) => (props.onSigned(initials), props.onDone())} />
        </Show>
      </TextScreen>
    </>
  );
}

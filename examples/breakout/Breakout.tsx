import { filter, merge } from "rxjs";
import { createEffect, createSignal, For, Match, on, Show, Switch, type JSX } from "solid-js";
import { Group, useGame, useInput, useStream, useUpdate, type Item } from "solid-playfield";
import { useAudio } from "solid-playfield/audio";
import { Ball, BallLook } from "./Ball.js";
import { Brick, FallingGift } from "./Brick.js";
import { Burst, type BurstPlan } from "./Burst.js";
import { PADDLE_Y, type BrickPlan } from "./court.js";
import { createMatch, without, type Drop } from "./match.js";
import { Paddle } from "./Paddle.js";
import { Backdrop, Banner, ScoreBar } from "./Scenery.js";
import { createSounds } from "./sounds.js";

const WIDE_SECONDS = 15;
/** How far above the paddle a ball waits. */
const TEE = 18;

function Round(props: { onAgain: () => void }): JSX.Element {
  const game = useGame();
  const input = useInput();
  const match = createMatch();
  const sounds = createSounds();
  const { master } = useAudio();
  const [paused, setPaused] = createSignal(false);
  const [wideFor, setWideFor] = createSignal(0);
  const [bursts, setBursts] = createSignal<readonly BurstPlan[]>([]);
  let paddle!: Item;

  const keys = (...codes: string[]): typeof input.keyDown$ =>
    input.keyDown$.pipe(filter(({ code }) => codes.includes(code)));
  const launch = (heading: number): void => {
    match.launch({ x: paddle.x, y: PADDLE_Y - TEE, heading });
    sounds.bat(paddle.x);
  };

  useStream(keys("KeyP", "Escape"), () => setPaused(!paused() && match.phase() === "playing"));
  useStream(keys("KeyM"), () => (master.muted = !master.muted));
  useStream(merge(keys("Space", "Enter"), input.pointerDown$), () => {
    if (paused()) setPaused(false);
    else if (match.phase() === "serving") launch(game.random.range(-30, 30));
    else if (match.phase() !== "playing") props.onAgain();
  });
  useUpdate((dt) => !paused() && setWideFor((seconds) => Math.max(0, seconds - dt)));
  createEffect(on(match.lives, (lives) => (lives > 0 ? sounds.miss() : sounds.lose()), { defer: true }));
  createEffect(() => match.phase() === "won" && sounds.win());

  function breakBrick(brick: BrickPlan): void {
    const label = `+${match.breakBrick(brick)}`;
    sounds.shatter(brick.x, match.streak());
    setBursts((all) => [...all, { ...brick, label }]);
  }

  function catchDrop(drop: Drop): void {
    match.endDrop(drop);
    sounds.gift(drop.x);
    if (drop.gift === "wide") setWideFor(WIDE_SECONDS);
    else [-25, 25].forEach(launch);
  }

  return (
    <>
      <ScoreBar score={match.score()} lives={match.lives()} />
      <Group paused={paused()}>
        <For each={match.bricks()}>{(brick) => <Brick plan={brick} onBroken={() => breakBrick(brick)} />}</For>
        <Paddle ref={(item) => (paddle = item)} wide={wideFor() > 0} onReturn={match.returnBall}>
          <Group y={-TEE} visible={match.phase() === "serving"}>
            <BallLook />
          </Group>
        </Paddle>
        <Show when={match.phase() === "playing"}>
          <For each={match.drops()}>
            {(drop) => (
              <FallingGift drop={drop} onCaught={() => catchDrop(drop)} onMissed={() => match.endDrop(drop)} />
            )}
          </For>
          <For each={match.balls()}>
            {(ball) => <Ball plan={ball} sounds={sounds} onLost={() => match.loseBall(ball)} />}
          </For>
        </Show>
        <For each={bursts()}>{(burst) => <Burst plan={burst} onDone={() => setBursts(without(burst))} />}</For>
      </Group>
      <Switch>
        <Match when={paused()}>
          <Banner title="Paused" hint="Press P to play on" />
        </Match>
        <Match when={match.phase() === "serving"}>
          <Banner hint={"Click or press Space to serve\nMouse or ← → to move  ·  P to pause  ·  M to mute"} />
        </Match>
        <Match when={match.phase() !== "playing"}>
          <Banner
            title={match.phase() === "won" ? "You win!" : "Game over"}
            hint="Click or press Space to play again"
          />
        </Match>
      </Switch>
    </>
  );
}

export function Breakout(): JSX.Element {
  const [round, setRound] = createSignal(1);
  return (
    <>
      <Backdrop />
      {/* A new round is a new mount, which resets everything in it. */}
      <Show when={round()} keyed>
        {(number) => <Round onAgain={() => setRound(number + 1)} />}
      </Show>
    </>
  );
}

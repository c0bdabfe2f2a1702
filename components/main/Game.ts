import { sharedConfig, useContext, type JSX } from "solid-js";
import { getNextElement, isServer, ssrElement } from "#dom";
import { followDisplay } from "../../src/core/displayClock.js";
import type { Engine } from "../../src/core/engine.js";
import { toError } from "../../src/core/errors.js";
import type { AnyEvents } from "../../src/core/events.js";
import type { Flags } from "../../src/core/flags.js";
import type { GameHandle } from "../../src/core/game.js";
import { listenToKeyboard } from "../../src/input/domKeyboard.js";
import { InputSystem } from "../../src/input/inputSystem.js";
import { startRenderer } from "../../src/render/renderer.js";
import type { Stage } from "../../src/render/stage.js";
import { HOST_STYLE, mountGame, type GameProps } from "./mountGame.js";
import { MountContext } from "./mounting.js";

/** A running game, as `useGame()` and `<Game ref>` give it. */
export type Game<Events = AnyEvents> = GameHandle<Events>;

function playOnPage(engine: Engine, stage: Stage | undefined): void {
  void engine.start();
  if (!stage || engine.over) return;
  stage.layOut();
  try {
    startRenderer(engine, stage);
  } catch (error) {
    // Shown even to a game that handles its own errors: the player would otherwise face a blank.
    stage.showMessage(toError(error).message);
    return engine.fail(error);
  }
  engine.service(InputSystem).live = true;
  listenToKeyboard(engine, stage);
  followDisplay(engine);
}

function createHostElement(): HTMLElement | undefined {
  if (typeof document === "undefined") return undefined;
  const create = (): HTMLElement => document.createElement("div");
  const host = sharedConfig.context ? (getNextElement(create) as HTMLElement) : create();
  host.dataset.playfield = "";
  host.style.cssText = HOST_STYLE;
  return host;
}

/** A game: one clock, one canvas and one scene. It fills its parent element. */
export function Game<Events = AnyEvents>(props: GameProps<Events>): JSX.Element {
  // A server renders the empty box, and the game starts in the browser.
  if (isServer)
    return ssrElement("div", { "data-playfield": "", style: HOST_STYLE }, undefined, true) as unknown as JSX.Element;
  const host = createHostElement();
  ((globalThis as Flags).__PLAYFIELD_WITHOUT_REPLAY__ ? mountGame : useContext(MountContext))(props as GameProps, {
    host,
    // eslint-disable-next-line no-restricted-properties -- the one value that is meant to differ from run to run
    defaultSeed: Math.floor(Math.random() * 0x100000000),
    start: playOnPage,
    report(error, heard, stage) {
      if (heard) return;
      stage?.showMessage(error.message);
      console.error(error);
    },
  });
  return host;
}

import * as check from "./checks.js";
import { parseColor, type Color } from "./color.js";

const FITS = ["contain", "cover", "fill", "none"] as const;

/** The props of `<Game>` that set it up. All are live. */
export interface Settings {
  /** Of the screen, in world units. Default 800. */
  width: number;
  /** Default 600. */
  height: number;
  /** Default light grey. */
  background: Color;
  /** How the picture fills the game's parent element, as in CSS `object-fit`. Default `"contain"`. */
  fit: (typeof FITS)[number];
  /** Scales images without smoothing, and keeps them on whole pixels. Default false. */
  pixelArt: boolean;
  /** `"up"` puts the origin bottom left and makes positive rotation anticlockwise. Default `"down"`. */
  yAxis: "down" | "up";
  /** Steps per second of game time, at most 10,000. Default 60. */
  stepRate: number;
  /** The most steps that one frame may run. Default 5. */
  maxSteps: number;
  /** The most frames drawn per second. Default: the display's rate. */
  maxFps: number;
  /** Whether steps beyond `maxSteps` are dropped, or else kept owed. Default true. */
  frameSkip: boolean;
  /** Game seconds per real second; may be 0. Default 1. */
  timeScale: number;
  /** The longest gap, in seconds, between the presses of a double click or double tap. Default 0.5. */
  doublePressTime: number;
  /** The share of a gamepad stick's travel that counts as rest, from 0 to below 1. Default 0.2. */
  deadZone: number;
  /** Draws origins, collider outlines and the stats over the game. Default false. */
  debug: boolean;
  /** The game's name for screen readers. Default `"Game"`. */
  label: string;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  width: 800,
  height: 600,
  background: "#d9d9d9",
  fit: "contain",
  pixelArt: false,
  yAxis: "down",
  stepRate: 60,
  maxSteps: 5,
  maxFps: Infinity,
  frameSkip: true,
  timeScale: 1,
  doublePressTime: 0.5,
  deadZone: 0.2,
  debug: false,
  label: "Game",
};

const HIGHEST_STEP_RATE = 10_000;

type Check<T> = (where: check.Where, name: string, value: T) => T;

const CHECKS: { [Name in keyof Settings]: Check<Settings[Name]> } = {
  width: check.positive,
  height: check.positive,
  background: (where, name, color) => (parseColor(where, name, color), color),
  fit: (where, name, fit) => check.oneOf(FITS, where, name, fit),
  pixelArt: check.flag,
  yAxis: (where, name, axis) => check.oneOf(["down", "up"], where, name, axis),
  stepRate: (where, name, rate) =>
    check.positive(where, name, rate) > HIGHEST_STEP_RATE
      ? check.refuse(where, name, rate, `at most ${HIGHEST_STEP_RATE}`)
      : rate,
  maxSteps: (where, name, count) => check.whole(1, where, name, count),
  maxFps: (where, name, rate) => (rate === Infinity ? rate : check.positive(where, name, rate)),
  frameSkip: check.flag,
  timeScale: (where, name, scale) => check.atLeast(0, where, name, scale),
  doublePressTime: check.positive,
  deadZone: (where, name, share) =>
    share >= 0 && share < 1 ? share : check.refuse(where, name, share, "from 0 to below 1"),
  debug: check.flag,
  label: check.string,
};

export function checkSetting<Name extends keyof Settings>(name: Name, value: Settings[Name]): Settings[Name] {
  return CHECKS[name]("<Game>", name, value);
}

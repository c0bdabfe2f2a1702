import { playfield } from "solid-playfield/vite";
import { expect, it } from "vitest";

it.each([
  [{ ssr: true }, /has no option "ssr".* go in solid/],
  [{ keep: ["focus", "gamepad"] }, /keep must be a list of focus, .*gamepads.*; got "gamepad"/],
  [{ keep: "focus" }, /keep must be a list of .*; got "focus"/],
])("playfield(%j) is refused", (options, message) => expect(() => playfield(options)).toThrow(message));

import { Group, sequence, speak, useSpeech } from "solid-playfield";
import { expect, it } from "vitest";
import { refusal, start } from "../support/start.js";

it("goes to play.spoken in order, and completes at once", async () => {
  let speech;
  const play = await start(
    () => ((speech = useSpeech()), (<Group behaviors={[sequence(speak("one"), speak("three"))]} />)),
  );
  await speech.say("two");
  play.step();
  expect([play.spoken, speech.speaking(), speech.available()]).toEqual([["one", "two", "three"], false, false]);
});

it("keeps its settings for the whole game, from 0 to 1", async () => {
  const voices = [];
  await start(() => void voices.push(useSpeech(), useSpeech()));
  voices[0].rate = 0.8;
  expect((await refusal(() => (voices[0].rate = 2))).message).toContain("rate must be from 0 to 1");
  expect((await refusal(() => voices[0].say(undefined))).message).toContain("text must be a string");
  expect(voices[1]).toMatchObject({ volume: 1, pitch: 0.5, rate: 0.8 });
});

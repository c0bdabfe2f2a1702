import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import fc from "fast-check";
import { createSignal, Show } from "solid-js";
import { createAssets, PlayfieldError, Preload, Rect } from "solid-playfield";
import { createSound, loadSound, Music, Sound, soundEffect } from "solid-playfield/audio";
import { describe, expect, it, onTestFinished } from "vitest";
import { folderOf, png, serve } from "../support/files.js";
import { refusal, start } from "../support/start.js";
import { toneFile } from "./soundSupport.js";

const path = (name) => `test/audio/soundFiles/${name}`;
const bytes = (name) => readFileSync(path(name));
const EXACT = ["pcm.wav", "piped.wav", "vorbis.ogg", "opus.opus", "plain.flac", "flac.oga", "tagged.mp3", "plain.m4a"];
const PADDED = ["adpcm.wav", "bare.mp3", "fragments.m4a", "raw.aac", "opus.webm", "recording.webm"];

describe("a file's length", () => {
  it.each(EXACT)("%s: is what was encoded, whatever the file is called", async (name) => {
    expect((await loadSound(new Blob([bytes(name)]))).duration).toBeCloseTo(0.7, 6);
  });

  it.each(PADDED)("%s: takes in the encoder's padding, of which the file says nothing", async (name) => {
    const { duration } = await loadSound(path(name));
    expect([duration >= 0.7, duration < 0.77]).toEqual([true, true]);
  });

  it("is found from bytes, and not from what is no file", async () => {
    expect((await loadSound(bytes("pcm.wav"))).duration).toBeCloseTo(0.7, 6);
    expect((await refusal(() => loadSound(undefined))).message).toMatch(/loadSound: its file must be a URL/);
  });

  it("passes over a large tag that looks like frames, and over chunks of odd size", async () => {
    const tag = Buffer.concat([
      Buffer.from("ID3\x03\0\0\0\x08\0\0", "latin1"),
      Buffer.alloc(2 ** 17, bytes("bare.mp3")),
    ]);
    const wav = bytes("pcm.wav");
    const odd = [wav.subarray(0, 12), "junk", Uint32Array.of(3), "abc\0", wav.subarray(12)];
    for (const parts of [[tag, bytes("tagged.mp3")], [tag, bytes("plain.flac")], odd]) {
      expect((await loadSound(new Blob(parts))).duration).toBeCloseTo(0.7, 6);
    }
  });

  it("is found, or the file is refused by name, however the file is damaged", async () => {
    const files = readdirSync(path("")).map(bytes);
    const damage = fc.array(fc.tuple(fc.nat(700), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...files), fc.nat(4000), damage, async (file, length, changes) => {
        const damaged = Uint8Array.from(file.subarray(0, length));
        for (const [at, value] of changes) damaged[at] = value;
        const result = await loadSound(new File([damaged], "odd.snd")).catch((error) => error);
        if (result instanceof PlayfieldError) expect(result.message).toMatch(/^Could not load odd\.snd: it/);
        else expect(result.duration > 0 && result.duration < Infinity).toBe(true);
      }),
      { numRuns: 600 },
    );
  });

  it.each([
    ["", "asset-corrupt", /is empty/],
    ["Not a sound at all", "asset-corrupt", /not a sound of a known format/],
    [bytes("pcm.wav").subarray(0, 30), "asset-corrupt", /cut short/],
    [bytes("pcm.wav").fill(0, 22, 24), "asset-corrupt", /no channels/],
    [bytes("pcm.wav").fill(0, 24, 28), "asset-corrupt", /sample rate of 0/],
    [bytes("pcm.wav").fill(255, 24, 28), "asset-corrupt", /sample rate of 4294967295/],
    [bytes("silent-film.webm"), "asset-corrupt", /no sound track/],
    ["MThd\0\0\0\x06", "asset-corrupt", /MIDI.*<Music>/],
    [new Blob(Array(129).fill(new Blob([new Uint8Array(1e6)]))), "asset-too-large", /may have 128000000/],
  ])("refuses bad file %#", async (content, code, message) => {
    const error = await refusal(() => loadSound(new Blob([content])));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });
});

describe("loading", () => {
  it("fetches a file once for <Preload>, createAssets and all its sounds", async () => {
    const { url, requests } = await serve({ a: bytes("vorbis.ogg"), film: bytes("silent-film.webm") });
    let assets, sound;
    const play = await start(() => {
      assets = createAssets({ tone: url("a"), film: url("film") });
      return (
        <Preload assets={[url("a")]}>
          <Sound ref={sound} src={url("a")} playing />
          <Sound src={assets.get("tone")} />
        </Preload>
      );
    });
    expect([assets.get("tone").duration, assets.get("film").kind, sound.duration]).toEqual([0.7, "file", 0.7]);
    expect([requests.sort(), play.sounds.length]).toEqual([["a", "film"], 1]);
  });

  it("starts what was played during the load when the file arrives", async () => {
    const [shown, show] = createSignal(false);
    let sound;
    const play = await start(() => <Show when={shown()}>{<Sound ref={sound} src={path("pcm.wav")} />}</Show>);
    show(true);
    const voice = sound.play();
    sound.play().stop();
    play.advance(1);
    expect([sound.loaded, voice.playing, voice.time]).toEqual([false, true, 0]);
    await play.loaded();
    play.step(1 + 41);
    expect([sound.loaded, voice.playing]).toEqual([true, true]);
    play.step();
    expect(sound.playing).toBe(false);
  });

  it("makes <Preload> wait for a sound that is not listed, and plays it after a retry", async () => {
    const files = { "a.wav": 500 };
    const { url } = await serve(files);
    let again, sound;
    const play = await start(() => (
      <Preload error={(_, retry) => ((again = retry), (<Rect name="sorry" />))}>
        <Sound ref={sound} src={url("a.wav")} playing loop />
      </Preload>
    ));
    expect([play.getAll("sorry").length, play.sounds]).toEqual([1, []]);
    files["a.wav"] = bytes("pcm.wav");
    again();
    await play.loaded();
    play.step();
    expect([sound.playing, play.sounds.length]).toEqual([true, 1]);
  });

  it("takes the first format that loads", async () => {
    const file = folderOf({ "bad.ogg": "garbage" });
    let sound;
    await start(() => (
      <Sound ref={sound} src={[file("gone.opus"), file("bad.ogg"), path("tagged.mp3"), "never.wav"]} />
    ));
    expect(sound.duration).toBeCloseTo(0.7, 6);
  });

  it("fails a <Preload> only if no format loads, and tries them all again", async () => {
    const files = { "a.ogg": 404, "a.wav": bytes("pcm.wav"), "b.ogg": 500, "b.wav": 404 };
    const { url } = await serve(files);
    let again;
    const play = await start(() =>
      ["a", "b"].map((name) => (
        <Preload error={(_, retry) => ((again = retry), (<Rect name={name} />))}>
          <Sound src={[url(`${name}.ogg`), url(`${name}.wav`)]} playing />
        </Preload>
      )),
    );
    const played = () => play.sounds.map(({ src }) => src);
    expect([play.getAll("a").length, play.getAll("b").length, played()]).toEqual([0, 1, [url("a.wav")]]);
    files["b.ogg"] = bytes("vorbis.ogg");
    again();
    await play.loaded();
    play.step();
    expect(played()).toEqual([url("a.wav"), url("b.ogg")]);
  });

  it("has a list of formats at once where the first has been preloaded", async () => {
    const { url, requests } = await serve({ a: bytes("vorbis.ogg") });
    const [shown, setShown] = createSignal(false);
    let sound;
    await start(() => (
      <Preload assets={url("a")}>
        <Show when={shown()} children={<Sound ref={sound} src={[url("a"), url("b")]} />} />
      </Preload>
    ));
    setShown(true);
    expect([sound.loaded, requests.length]).toEqual([true, 1]);
  });

  it.each([
    ["gone.wav", "asset-missing"],
    ["bad.wav", "asset-corrupt"],
    ["picture.png", "asset-corrupt"],
  ])("reports %s once, and the game and its other sounds go on", async (name, code) => {
    const file = folderOf({ "bad.wav": "garbage", "picture.png": png(1, 1) })(name);
    const errors = [];
    let bad, good;
    const play = await start(() => ((good = createSound(soundEffect("win"))), (<Sound ref={bad} />)), {
      onError: (error) => errors.push(error),
    });
    const voice = good.play();
    bad.src = file;
    bad.play();
    await play.loaded();
    expect(() => play.step()).toThrow(name);
    expect(bad.play().playing).toBe(false);
    play.step(29);
    expect(errors.map((error) => error.code)).toEqual([code]);
    expect([voice.time, bad.playing, play.sounds.map(({ src }) => src)]).toEqual([expect.closeTo(0.5), false, ["win"]]);
  });

  it("reports once a missing file that a sound and a song share", async () => {
    const errors = [];
    const scene = () => [<Sound src="nowhere" />, <Music song="nowhere" />];
    await refusal(() => start(scene, { onError: (error) => errors.push(error.code) }));
    expect(errors).toEqual(["asset-missing"]);
  });

  it("fails a test whose first mount has a missing sound", async () => {
    const error = await refusal(() => start(() => <Sound src="nowhere.ogg" />));
    expect([error.code, error.message]).toEqual(["asset-missing", expect.stringContaining("nowhere.ogg")]);
  });

  it.each([true, false])("measures a stream, by parts if the server sends parts (%s)", async (sendsParts) => {
    const file = Buffer.from(await toneFile([440, 20]).arrayBuffer());
    let sent = 0;
    const server = createServer(({ headers }, response) => {
      const [, from, to] = (sendsParts && /(\d+)-(\d+)/.exec(headers.range)?.map(Number)) || [];
      const part = to ? file.subarray(from, to + 1) : file;
      sent += part.length;
      response.writeHead(to ? 206 : 200, to ? { "Content-Range": `bytes ${from}-${to}/${file.length}` } : {}).end(part);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => void server.close().closeAllConnections());
    let sound;
    await start(() => <Sound ref={sound} stream src={`http://127.0.0.1:${server.address().port}/long.wav`} />);
    expect([sound.duration, sent < file.length / 10]).toEqual([20, sendsParts]);
  });
});

import { createComputed, createMemo, createSignal, on, onCleanup, untrack, type Accessor } from "solid-js";
import type { Gate } from "../../../src/assets/assetItem.js";
import { urlOf, type FileSource } from "../../../src/assets/files.js";
import { Conductor } from "../../../src/audio/music/conductor.js";
import { readMix, readScore, type Mix, type Score } from "../../../src/audio/music/score.js";
import type { SongData } from "../../../src/audio/music/songData.js";
import type { Where } from "../../../src/core/checks.js";
import { quote, toError } from "../../../src/core/errors.js";
import { arrange, ratesAt } from "../../../src/retro/song/arrange.js";
import { pieceOf, type Content } from "../../../src/retro/song/content.js";
import type { Deck } from "../../../src/retro/song/deck.js";
import { holdContent } from "../../../src/retro/song/holdContent.js";
import type { Piece } from "../../../src/retro/song/parsed.js";
import { partsOfScore, volumesOf } from "../../../src/retro/song/parts.js";
import type { SongRules } from "../../../src/retro/song/spot.js";
import type { SongListener } from "../../audio/followSong.js";
import { flatten, sameParts } from "../../audio/songView.js";
import { viewChipSong } from "./chipSongView.js";

export interface Supply extends SongListener {
  readonly where: Where;
  readonly song: () => unknown;
  readonly rules: Accessor<SongRules>;
  readonly gate: Gate | undefined;
}

/** Keeps `deck` supplied with a song that may change, for as long as the current owner lasts. */
export function followChipSong(deck: Deck, supply: Supply): void {
  const { engine, player } = deck;
  const { rules } = supply;
  let last: { readonly identity: unknown; readonly text: string | undefined } | undefined;

  /** After a mistake the song stays as it was. */
  const attempt = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      player.error = toError(error);
      untrack(() => (deck.changed(), supply.mistaken(error)));
    }
  };

  // Plain data is made anew whenever a signal in it changes, so a new song with the old text is taken for the old one.
  const take = (identity: unknown, text: string | undefined, piece: Piece, url?: string): void => {
    // A song that has been unloaded stays so.
    if (identity === last?.identity && !player.piece && !player.error && !deck.awaiting) return;
    const isSame = !!last && !!player.piece && (identity === last.identity || (!!text && text === last.text));
    // An empty one has no place to keep.
    const isEmpty = "measures" in piece && piece.measures.length === 0;
    last = isEmpty ? undefined : { identity, text };
    player.stereo = rules().chipCount > 1;
    player.initialAudctl = rules().audctl;
    if (isSame && !isEmpty) return deck.edit(piece);
    const wasAwaited = !!deck.awaiting && !!url;
    deck.load(piece, url);
    if (!wasAwaited) supply.replaced?.();
  };

  const followContent = (identity: unknown, content: Content): void =>
    createComputed(() =>
      attempt(() => {
        const piece = pieceOf(content, rules());
        untrack(() => take(identity, "json" in content ? quote(content.json, Infinity) : undefined, piece));
      }),
    );

  const followFile = (file: FileSource): void => {
    const [content, setContent] = createSignal<Content>();
    const failed = (error: Error): void => {
      deck.load(error);
      supply.failed(error);
    };
    last = { identity: file, text: undefined };
    deck.expectFile();
    supply.replaced?.();
    onCleanup(holdContent(engine, file, supply.gate, { arrived: setContent, failed }));
    createComputed(
      on([content, rules], ([content, rules]) => {
        try {
          if (content) take(file, undefined, pieceOf(content, rules, urlOf(file)), urlOf(file));
        } catch (error) {
          failed(toError(error));
        }
      }),
    );
  };

  const followWritten = (identity: unknown, data: SongData): void => {
    const conductor = engine.service(Conductor);
    const { value: instrument } = conductor.instrument;
    // Apart, so that a tempo that changes on every step does not lay the notes out again.
    const mix = createMemo<Mix | undefined>((old) => attempt(() => readMix(data)) ?? old);
    const volumes = createMemo(() => mix() && volumesOf(mix()!), undefined, { equals: sameParts });
    const score = createMemo<Score | undefined>((old) => attempt(() => readScore(data, instrument)) ?? old);
    const text = createMemo(() => JSON.stringify(score()));
    const arranged = createMemo(
      () => score() && volumes() && arrange(partsOfScore(score()!, volumes()!, data.name), rules().chipCount),
    );
    const tempo = createMemo(() => mix()?.tempo ?? conductor.tempo.get());
    createComputed(
      on([arranged, tempo], ([song, tempo]) => song && take(identity, text(), { ...song, rates: ratesAt(tempo) })),
    );
  };

  const follow = (parts: unknown[]): void => {
    if (!player.piece) last = undefined;
    if (parts.length === 0) return deck.unload();
    const view = viewChipSong(supply.where, parts);
    if ("file" in view) followFile(view.file);
    else if ("data" in view) followWritten(parts[0], view.data);
    else followContent(parts[0], view.content);
  };

  const made = createMemo(supply.song);
  const parts = createMemo(() => flatten(made), undefined, { equals: sameParts });
  createComputed(on(parts, (parts) => attempt(() => follow(parts))));
}

import type { Howl } from "howler";
import { corrupt } from "../../../assets/files.js";
import type { Engine } from "../../../core/engine.js";
import { toError } from "../../../core/errors.js";
import type { Output } from "../../device.js";
import { loadClip, type Clip, type SoundSource } from "../clip.js";
import type { Mixer } from "../mixer.js";

/** Clips that nothing uses are kept up to this many seconds in all, so that the next bullet need not decode its own. */
const MOST_IDLE_SECONDS = 120;
/** What a clip counts for at the least. */
const OVERHEAD_SECONDS = 1;
/** Howler refuses a format by what `<audio>` says of one of its codecs. Under this name, it lets the decoder judge. */
const ANY_FORMAT = ["wav"];

export function undecodable(url: string, cause?: unknown): Error {
  const remedy = "Export it again, or list the sound in a second format too.";
  return corrupt(url, "this browser cannot decode it", remedy, cause);
}

/** Howler takes only URLs. One of data needs no request, which a page's security policy might refuse. */
function dataUrlOf(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void => reject(toError(reader.error));
    reader.readAsDataURL(file.slice(0, file.size, "application/octet-stream"));
  });
}

/** Howler leaves each sound's node connected, and an unplayed one's to its master, which lasts as long as the page. */
function discard(howl: Howl): void {
  for (const { _node } of (howl as unknown as { _sounds: { _node?: Partial<AudioNode> }[] })._sounds)
    _node?.disconnect?.();
  howl.unload();
}

/** A clip in a `Howl`. */
export class DecodedClip {
  readonly clip: Clip;
  /** Set once it can be played. */
  howl: Howl | undefined = undefined;
  /** The Howl's own list, to which each span is added as it is first played. An empty one would be replaced. */
  readonly sprites: Record<string, [number, number, boolean]> = { none: [0, 0, false] };
  users = 0;
  private freed = false;

  constructor(clip: Clip) {
    this.clip = clip;
  }

  /** Tries the clip, and then each of the spares. */
  async decode({ howler }: Output, spares: readonly SoundSource[]): Promise<void> {
    let cause: unknown;
    for (const source of [this.clip, ...spares]) {
      try {
        const { file, url } = await loadClip(source);
        const src = file ? await dataUrlOf(file) : url;
        if (this.freed) return;
        const howl = new howler.Howl({ src, format: ANY_FORMAT, sprite: this.sprites, volume: 0, preload: false });
        await new Promise((loaded, failed) => {
          howl.once("load", loaded).once("loaderror", (_, error) => (discard(howl), failed(toError(error))));
          howl.load();
        });
        if (this.freed) discard(howl);
        else this.howl = howl;
        return;
      } catch (error) {
        cause ??= error;
      }
    }
    throw undecodable(this.clip.url, cause);
  }

  free(): void {
    this.freed = true;
    if (this.howl) discard(this.howl);
    this.howl = undefined;
  }
}

/** A game's Howls: one for each clip, however many sounds play it. */
export class DecodedClips {
  private readonly all = new Map<unknown, DecodedClip>();
  /** Longest unused first. */
  private readonly idle = new Set<DecodedClip>();
  private idleSeconds = 0;
  private readonly engine: Engine;
  private readonly mixer: Mixer;

  constructor(engine: Engine, mixer: Mixer) {
    this.engine = engine;
    this.mixer = mixer;
    engine.onTeardown(() => this.all.forEach((decoded) => decoded.free()));
  }

  acquire(clip: Clip, spares: readonly SoundSource[]): DecodedClip {
    const decoded = this.all.get(clip.key) ?? this.add(clip, spares);
    decoded.users++;
    this.setIdle(decoded, false);
    return decoded;
  }

  release(decoded: DecodedClip): void {
    if (--decoded.users > 0) return;
    this.setIdle(decoded, true);
    for (const oldest of this.idle) {
      if (this.idleSeconds <= MOST_IDLE_SECONDS) break;
      this.setIdle(oldest, false);
      this.all.delete(oldest.clip.key);
      oldest.free();
    }
  }

  private setIdle(decoded: DecodedClip, idle: boolean): void {
    if (idle === this.idle.has(decoded)) return;
    this.idle[idle ? "add" : "delete"](decoded);
    this.idleSeconds += (idle ? 1 : -1) * (decoded.clip.duration + OVERHEAD_SECONDS);
  }

  private add(clip: Clip, spares: readonly SoundSource[]): DecodedClip {
    const { engine, mixer } = this;
    const decoded = new DecodedClip(clip);
    this.all.set(clip.key, decoded);
    const loading = mixer.device.opened
      .then((output) => output && decoded.decode(output, spares))
      .then(mixer.syncAll, (error: unknown) => mixer.report(toError(error)))
      .finally(() => engine.loading.delete(loading));
    // So that what plays in the first step is heard in it.
    engine.loading.add(loading);
    return decoded;
  }
}

import type { Engine } from "../core/engine.js";
import { Arrivals, type Outcome } from "./arrivals.js";
import { isAsset, readImage, Recipe, type Asset, type AssetSource, type Loader } from "./asset.js";
import { corrupt, isUrl, readFile, urlOf, type FileSource } from "./files.js";
import type { DecodedImage } from "./image.js";

/** Assets that nothing uses are kept up to this many pixels (64 MB), so that the next bullet need not load its own. */
const MOST_IDLE_PIXELS = 16_000_000;
/** What an asset counts for besides its images, so that those without any are dropped in time too. */
const OVERHEAD_PIXELS = 20_000;

export interface AssetUser {
  assetArrived(): void;
}

/** One asset of one game. With neither `asset` nor `error`, it is on its way. */
export class Entry {
  readonly key: unknown;
  readonly source: AssetSource;
  readonly loader: Loader;
  asset: Asset | undefined = undefined;
  error: Error | undefined = undefined;
  users = 0;
  /** How many of the users deal with a failure themselves. */
  catchers = 0;
  readonly waiting = new Set<AssetUser>();
  /** Settles before the asset arrives in the game, which it does at the start of a step. */
  read!: Promise<Asset>;
  /** What `read` has come to, until that arrives. */
  outcome: Outcome | undefined = undefined;
  /** The images that its load has asked for so far. */
  parts: Entry[] = [];

  constructor(key: unknown, source: AssetSource, loader: Loader) {
    this.key = key;
    this.source = source;
    this.loader = loader;
  }

  get weight(): number {
    return this.asset!.images.reduce((sum, image) => sum + image.width * image.height, OVERHEAD_PIXELS);
  }

  needs(other: Entry): boolean {
    return this === other || this.parts.some((part) => part.needs(other));
  }
}

/** A game's one cache. It loads each asset once, and counts its users. */
export class AssetStore {
  /** Told whenever a load has ended or begun again, after the items that waited for it. */
  readonly watchers = new Set<() => void>();
  /** Rises whenever an asset loses its last user. */
  releases = 0;
  readonly entries = new Map<unknown, Entry>();
  /** Longest unused first. */
  private readonly idle = new Set<Entry>();
  private idlePixels = 0;
  /** The browser's own cache may hold a bad copy of these. */
  private readonly failedBefore = new Set<unknown>();
  private readonly told = new Set<unknown>();
  private toldOnStep = 0;
  private readonly arrivals: Arrivals;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
    this.arrivals = new Arrivals(engine, (entry, outcome) => this.settle(entry, outcome));
    engine.onTeardown(() => this.entries.clear());
  }

  /**
   * The first to ask for a file chooses its loader. Loaders tell formats by content, so all would give the same.
   * One that asks `forLoad` is itself a load, and may be asking at any moment.
   */
  acquire(source: AssetSource, loader: Loader, forLoad = false): Entry {
    const key = source instanceof Recipe ? source.key : isUrl(source) ? source.href : source;
    let entry = this.entries.get(key);
    if (!entry) {
      this.entries.set(key, (entry = new Entry(key, source, loader)));
      if (isAsset(source)) entry.asset = source;
      else this.beginRead(entry);
    } else if (entry.error && !entry.catchers) this.beginRead(entry);
    if (!forLoad) this.arrivals.expect(entry);
    if (entry.users++ === 0 && this.idle.delete(entry)) this.idlePixels -= entry.weight;
    return entry;
  }

  release(entry: Entry): void {
    entry.users--;
    this.shelve(entry);
  }

  /** Tells the game of a mistake, once in a step however many items make it. */
  report(error: unknown, mistake = error): void {
    const { engine, told } = this;
    if (this.toldOnStep !== engine.steps) told.clear();
    this.toldOnStep = engine.steps;
    if (told.has(mistake)) return;
    told.add(mistake);
    engine.fail(error);
  }

  heldImages(): Set<DecodedImage> {
    return new Set([...this.entries.values()].flatMap(({ users, asset }) => (users && asset?.images) || []));
  }

  /** Forgets an asset that nothing uses. The garbage collector takes its pixels, which other assets may share. */
  evict(entry: Entry): void {
    if (entry.users > 0) return;
    if (this.idle.delete(entry)) this.idlePixels -= entry.weight;
    if (this.entries.get(entry.key) === entry) this.entries.delete(entry.key);
  }

  load(entry: Entry): void {
    this.beginRead(entry);
    this.arrivals.expect(entry);
  }

  private beginRead(entry: Entry): void {
    entry.error = entry.outcome = undefined;
    entry.read = this.read(entry);
    this.arrivals.track(entry);
  }

  private async read(entry: Entry): Promise<Asset> {
    const source = entry.source as FileSource | Recipe;
    // Each read has a list of its own, so that what a failed one still asks for is let go at once.
    const parts: Entry[] = (entry.parts = []);
    const image = async (wanted: FileSource): Promise<DecodedImage> => {
      const part = this.acquire(wanted, readImage, true);
      const circular = part.needs(entry);
      if (entry.parts === parts && !circular) {
        parts.push(part);
        part.catchers++;
      } else this.release(part);
      const asset = circular ? undefined : await part.read;
      if (asset?.kind === "image") return asset as DecodedImage;
      throw corrupt(urlOf(wanted), circular ? "it refers to itself" : "it is not an image", "Mend the reference.");
    };
    if (source instanceof Recipe) return source.make(image);
    return entry.loader(await readFile(source, this.failedBefore.has(entry.key)), { url: urlOf(source), image });
  }

  private settle(entry: Entry, { asset, error }: Outcome): void {
    const { parts } = entry;
    entry.asset = asset;
    entry.error = error;
    entry.parts = [];
    for (const part of parts) {
      part.catchers--;
      this.release(part);
    }
    this.shelve(entry);
    if (error) {
      this.failedBefore.add(entry.key);
      if (entry.users > 0 && !entry.catchers) this.engine.fail(error);
    } else for (const user of entry.waiting) if (entry.waiting.delete(user)) user.assetArrived();
    for (const watcher of [...this.watchers]) watcher();
  }

  private shelve(entry: Entry): void {
    if (entry.users > 0) return;
    this.releases++;
    if (entry.error || entry.asset === entry.source) return this.evict(entry);
    if (!entry.asset || this.entries.get(entry.key) !== entry) return;
    this.idle.add(entry);
    this.idlePixels += entry.weight;
    for (const oldest of this.idle) {
      if (this.idlePixels <= MOST_IDLE_PIXELS) break;
      this.evict(oldest);
    }
  }
}

import { Recipe, type Asset } from "../../assets/asset.js";
import { isNode } from "../../assets/files.js";
import { loadClip, measureClip } from "./clip.js";
import { WINDOW, windowed } from "./formats/bytes.js";

/** Rejects unless the server sends just that part, and tells the size of the whole. */
async function fetchPart(url: string, start: number, end: number): Promise<{ part: ArrayBuffer; size: number }> {
  const response = await fetch(url, { headers: { Range: `bytes=${start}-${end - 1}` } });
  const size = Number(/\/(\d+)$/.exec(response.headers.get("Content-Range") ?? "")?.[1]);
  if (response.status === 206 && size > 0) return { part: await response.arrayBuffer(), size };
  await response.body?.cancel();
  throw new Error("The server sends no parts.");
}

/** Learns a stream's length from the parts of its file that tell it, and leaves the rest on the server. */
export class StreamRecipe extends Recipe {
  readonly key: string;
  private readonly url: string;

  constructor(url: string) {
    super();
    this.url = url;
    this.key = `stream ${url}`;
  }

  /** Whether a URL is one that a server answers. */
  static suits(url: string): boolean {
    return isNode() ? /^https?:/i.test(url) : !/^(data|blob):/i.test(url);
  }

  make(): Promise<Asset> {
    // Whatever went wrong, the whole file either mends it or gives the error that any other file would.
    return this.readInParts().catch((error: { code?: unknown }) => {
      if (error.code === "asset-too-large") throw error as Error;
      return loadClip(this.url);
    });
  }

  override toString(): string {
    return this.url;
  }

  private async readInParts(): Promise<Asset> {
    const { url } = this;
    const { part: head, size } = await fetchPart(url, 0, WINDOW);
    const read = async (start: number, end: number): Promise<ArrayBuffer> =>
      start === 0 && end <= head.byteLength ? head : (await fetchPart(url, start, end)).part;
    return measureClip(url, windowed(size, read));
  }
}

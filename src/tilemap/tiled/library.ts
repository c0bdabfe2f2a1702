// The tilesets and templates of one map.
import { quote } from "../../core/errors.js";
import type { Vector } from "../../core/geometry.js";
import { Fields } from "../fields.js";
import type { MapFiles } from "../files.js";
import { DEEPEST_NESTING, HIGHEST_TILE_ID } from "../limits.js";
import type { ObjectModel } from "../model.js";
import { remembering, type Palette, type Tile } from "../tile.js";
import type { Properties } from "../types.js";
import { readObject, SHAPES, type ObjectTile } from "./objects.js";
import { classOf, propertiesOf } from "./properties.js";
import { readTileset, type Tileset } from "./tileset.js";

/** A global id keeps its flags in the top four of its 32 bits. */
export const FLAGS_SHIFT = 28;
export const ID_MASK = 0xfffffff;

interface Range {
  readonly first: number;
  readonly tileset: Tileset;
}

interface Template {
  readonly object: Fields;
  readonly properties: Properties;
  readonly picture: ObjectTile | undefined;
}

export class Library implements Palette {
  /** The highest first. */
  private ranges: Range[] = [];
  private readonly files: MapFiles;
  private readonly pivot: Vector;
  private readonly tilesetIn = remembering((file: Fields) => readTileset(this.files, file));
  private readonly templates = new Map<string, Promise<Template>>();

  /** `pivot` is that of tile objects whose tileset names none. */
  constructor(files: MapFiles, pivot: Vector) {
    this.files = files;
    this.pivot = pivot;
  }

  async load(map: Fields): Promise<void> {
    this.ranges = await Promise.all(map.records("tilesets").map((entry) => this.rangeOf(entry)));
    // Of two that start alike, the earlier is an empty one.
    this.ranges.reverse().sort((a, b) => b.first - a.first);
  }

  readonly tile = remembering((id: number): Tile | undefined => {
    const range = id <= HIGHEST_TILE_ID ? this.ranges.find(({ first }) => first <= id) : undefined;
    const tile = range?.tileset.tile(id - range.first);
    return tile && { ...tile, id };
  });

  keyOf(idOrName: number | string): number | undefined {
    if (typeof idOrName === "number") return idOrName === 0 || this.tile(idOrName) ? idOrName : undefined;
    for (const { first, tileset } of this.ranges.toReversed()) {
      const index = tileset.classes.get(idOrName);
      if (index !== undefined && this.tile(first + index)) return first + index;
    }
  }

  names(): string[] {
    return this.ranges.flatMap(({ tileset }) => [...tileset.classes.keys()]);
  }

  refuseId(owner: Fields, id: number, place = ""): never {
    const range = this.ranges.find(({ first }) => first <= id);
    const nearest = range ? ` (${quote(range.tileset.name)} starts at ${range.first}, and has no such tile)` : "";
    const remedy = "Check that the tilesets and their images are those that the map was drawn with.";
    return owner.fail(`has the tile id ${id}${place}, which is in no tileset${nearest}`, remedy);
  }

  /** Reads the templates that these objects need, and then the objects. */
  async readObjects(entries: readonly Fields[], layer: Fields): Promise<ObjectModel[]> {
    const paths = [...new Set(entries.map((entry) => entry.text("template", "")))].filter(Boolean);
    for (const path of paths) if (!this.templates.has(path)) this.templates.set(path, this.template(layer, path, []));
    const found = await Promise.all(paths.map((path) => this.templates.get(path)!));
    const templates = new Map(paths.map((path, index) => [path, found[index]]));
    return entries.map((entry, index) => {
      // Objects have had ids since Tiled 0.11.
      const own = entry.called(`object ${entry.text("id", `number ${index + 1}`)} of ${layer.where}`);
      const template = templates.get(own.text("template", ""));
      const picture = this.pictureOf(own, this.ranges) ?? template?.picture;
      const object = readObject(merged(own, template), picture, template?.properties);
      this.files.budget.spendParts(partsOf(object));
      return object;
    });
  }

  private async rangeOf(entry: Fields): Promise<Range> {
    const chain: Fields[] = [];
    let file = entry;
    while (file.text("source", "")) {
      file = await this.follow(file, file.text("source"), "tileset", chain);
      chain.push(file);
    }
    return { first: entry.whole("firstgid", 1, 1), tileset: await this.tilesetIn(file) };
  }

  private async follow(from: Fields, path: string, type: string, chain: readonly Fields[]): Promise<Fields> {
    const file = await this.files.document(from.url, path);
    if (chain.includes(file) || chain.length > DEEPEST_NESTING || file.url === this.files.url) {
      const cycle = [this.files, ...chain, file].map(({ url }) => url).join(" → ");
      from.fail(`is in a cycle of references (${cycle})`, `Point it at a real ${type}.`);
    }
    // Old JSON tilesets do not say what they are.
    const guess = file.has("layers") ? "map" : file.has("tilewidth") || file.has("source") ? "tileset" : "";
    if (file.text("type", file.has("object") ? "template" : guess) !== type) {
      file.fail(`is not a Tiled ${type}, as ${from.url} takes it to be`, "Check the reference.");
    }
    return file;
  }

  private async template(from: Fields, path: string, chain: readonly Fields[]): Promise<Template> {
    const file = await this.follow(from, path, "template", chain);
    const own = file.record("object") ?? file.fail("has no object");
    const basePath = own.text("template", "");
    const base = basePath ? await this.template(own, basePath, [...chain, file]) : undefined;
    const entry = file.record("tileset");
    const ranges = entry ? [await this.rangeOf(entry)] : [];
    const picture = this.pictureOf(own, ranges) ?? base?.picture;
    return { object: merged(own, base), properties: { ...base?.properties, ...propertiesOf(own) }, picture };
  }

  /** A template numbers tiles by its own tileset, which the map may have under other numbers. */
  private pictureOf(object: Fields, ranges: readonly Range[]): ObjectTile | undefined {
    const gid = object.whole("gid", -Infinity, 0);
    const id = gid & ID_MASK;
    if (id === 0) return;
    const range = ranges.find(({ first }) => first <= id);
    const tile = range?.tileset.tile(id - range.first);
    if (!range || !tile) return this.refuseId(object, id);
    const inMap = ranges === this.ranges ? range : this.ranges.find(({ tileset }) => tileset === range.tileset);
    return {
      tile: (inMap && this.tile(inMap.first + tile.index)) ?? tile,
      flags: gid >>> FLAGS_SHIFT,
      pivot: range.tileset.pivot ?? this.pivot,
    };
  }
}

function partsOf({ points = [], source, properties }: ObjectModel): number {
  const corners = source?.shapes?.reduce((sum, shape) => sum + shape.points.length, 0) ?? 0;
  return points.length + corners + Object.keys(properties).length;
}

/** The object's own fields, over its template's. */
function merged(own: Fields, template: Template | undefined): Fields {
  if (!template) return own;
  const base = template.object;
  const type = classOf(own) || classOf(base);
  const name = own.text("name", "") || base.text("name", "");
  const raw: Record<string, unknown> = { ...base.raw, properties: undefined, ...own.raw, type, name };
  // As with the class and the name, Tiled takes a size of 0 for none.
  for (const side of ["width", "height"]) raw[side] = own.number(side, 0) || base.raw[side];
  // An object has one shape, so its own replaces the template's.
  if (SHAPES.some((shape) => own.flag(shape))) for (const shape of SHAPES) raw[shape] = own.raw[shape];
  return new Fields(own.url, own.where, raw);
}

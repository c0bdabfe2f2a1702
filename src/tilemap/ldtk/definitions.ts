// What an LDtk project defines once for all its levels.
import type { DecodedImage } from "../../assets/image.js";
import { resolveReference } from "../../assets/references.js";
import { PlayfieldError, quote } from "../../core/errors.js";
import type { Box } from "../../core/geometry.js";
import type { Fields } from "../fields.js";
import type { MapFiles } from "../files.js";
import { NO_PROPERTIES } from "../model.js";
import { PLAIN_TILE, regionOn, remembering, type Tile } from "../tile.js";
import type { Properties, PropertyValue } from "../types.js";

export interface LdtkTileset {
  readonly name: string;
  readonly count: number;
  /** The ids of the tiles with each enum tag. */
  readonly tagged: ReadonlyMap<string, readonly number[]>;
  tile(id: number): Tile | undefined;
  /** The id of the tile whose top left corner is at this pixel. */
  idAt(x: number, y: number): number;
  /** Any rectangle of the image as a tile, as an entity may have it. */
  cut(box: Box): Tile;
}

const ASEPRITE = /\.ase(prite)?$/i;

/** LDtk reads Aseprite's own files and browsers do not, so the PNG of the same name stands in for one. */
export function readImage(files: MapFiles, path: string): Promise<DecodedImage> {
  // Paths are from the project, also in a level's own file.
  return files.image(files.url, path.replace(ASEPRITE, ".png")).catch((error: unknown) => {
    if (!ASEPRITE.test(path) || !(error instanceof PlayfieldError) || error.code !== "asset-missing") throw error;
    const message = `${error.message} Export ${path} from Aseprite as a PNG of the same name.`;
    throw new PlayfieldError(error.code, message, { status: error.status, cause: error });
  });
}

async function readTileset(files: MapFiles, definition: Fields): Promise<LdtkTileset> {
  const name = definition.text("identifier", "");
  const tileset = definition.called(`tileset ${quote(name)}`);
  const size = tileset.whole("tileGridSize", 1);
  const padding = tileset.whole("padding", 0, 0);
  const pitch = size + tileset.whole("spacing", 0, 0);
  // LDtk's own icons have no file.
  const image = tileset.text("relPath", "") ? await readImage(files, tileset.text("relPath")) : undefined;
  const fitting = (key: string): number => Math.max(0, Math.ceil((tileset.number(key, 0) - 2 * padding) / pitch));
  const columns = tileset.whole("__cWid", 0, fitting("pxWid"));
  const count = columns * tileset.whole("__cHei", 0, fitting("pxHei"));
  const tagged = new Map(tileset.records("enumTags").map((tag) => [tag.text("enumValueId"), tag.numbers("tileIds")]));
  const data = new Map(tileset.records("customData").map((entry) => [entry.number("tileId"), entry.text("data", "")]));

  const idAt = (x: number, y: number): number =>
    Math.floor((x - padding) / pitch) + columns * Math.floor((y - padding) / pitch);
  const cut = (box: Box): Tile => {
    const id = idAt(box.x, box.y);
    const tags = [...tagged].flatMap(([tag, ids]) => (ids.includes(id) ? tag : []));
    const properties = data.has(id) ? { data: data.get(id) } : NO_PROPERTIES;
    const { width, height } = box;
    return {
      ...PLAIN_TILE,
      id,
      index: id,
      tileset: name,
      tags,
      properties,
      width,
      height,
      region: image && regionOn(image, box),
    };
  };
  const tile = remembering((id: number): Tile | undefined => {
    if (!Number.isInteger(id) || id < 0 || id >= count) return;
    const [x, y] = [padding + (id % columns) * pitch, padding + Math.floor(id / columns) * pitch];
    return image && (x >= image.width || y >= image.height) ? undefined : cut({ x, y, width: size, height: size });
  });
  return { name, count, tagged, tile, idAt, cut };
}

export class Definitions {
  private readonly lists = new Map<string, Map<number, Fields>>();
  private readonly project: Fields;
  private readonly tilesets: (definition: Fields) => Promise<LdtkTileset>;

  constructor(files: MapFiles, project: Fields) {
    this.project = project;
    this.tilesets = remembering((definition) => readTileset(files, definition));
    for (const list of ["layers", "tilesets"]) {
      const records = project.record("defs")?.records(list) ?? [];
      this.lists.set(list, new Map(records.map((record) => [record.number("uid"), record])));
    }
  }

  /** The definition that `owner` names under `key`. */
  find(list: "layers" | "tilesets", owner: Fields, key: string): Fields {
    const uid = owner.number(key);
    return (
      this.lists.get(list)!.get(uid) ?? owner.fail(`refers to uid ${uid}, which is not among the project's ${list}`)
    );
  }

  /** Only the images that levels use are loaded: projects often keep others, for the editor's sake. */
  tileset(owner: Fields, key: string): Promise<LdtkTileset> {
    return this.tilesets(this.find("tilesets", owner, key));
  }

  /** That of an entity's picture, which a game can do without: LDtk keeps one whose tileset has been deleted. */
  async iconTileset(rectangle: Fields): Promise<LdtkTileset | undefined> {
    const definition = this.lists.get("tilesets")!.get(rectangle.number("tilesetUid", -1));
    if (!definition) return;
    return this.tilesets(definition).catch((error: unknown) => {
      if (ASEPRITE.test(definition.text("relPath", ""))) return undefined;
      throw error;
    });
  }

  fieldsOf(owner: Fields): Properties {
    const fields = owner.records("fieldInstances").map((field): [string, PropertyValue] => {
      const isPath = /^(Array<)?FilePath>?$/.test(field.text("__type", ""));
      const convert = (value: PropertyValue): PropertyValue =>
        isPath && value && typeof value === "string" ? resolveReference(this.project.url, value) : value;
      const value = field.anything("__value") ?? null;
      return [field.text("__identifier"), Array.isArray(value) ? value.map(convert) : convert(value)];
    });
    return fields.length > 0 ? Object.fromEntries(fields) : NO_PROPERTIES;
  }
}

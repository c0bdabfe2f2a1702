import { NONE, type Vector } from "../../core/geometry.js";
import { clamp } from "../../core/math/index.js";
import type { Fields } from "../fields.js";
import type { ObjectModel } from "../model.js";
import { describeTile, type Tile } from "../tile.js";
import type { MapObject, MapText, Properties } from "../types.js";
import { classOf, propertiesOf } from "./properties.js";

const SHAPES = ["polygon", "polyline", "text", "ellipse", "capsule", "point"] as const;
const TOP_LEFT = { x: 0, y: 0 };

/** The tile of an object. */
export interface ObjectTile {
  readonly tile: Tile;
  readonly flags: number;
  readonly pivot: Vector;
}

function textOf(text: Fields): MapText {
  const align = text.oneOf("halign", ["left", "center", "right", "justify"], "left");
  return {
    text: text.text("text", ""),
    font: text.text("fontfamily", "") || "sans-serif",
    fontSize: text.whole("pixelsize", 1, 16),
    color: text.color("color") ?? "#000000",
    bold: text.flag("bold"),
    italic: text.flag("italic"),
    wrap: text.flag("wrap"),
    align: align === "justify" ? "left" : align,
    verticalAlign: text.oneOf("valign", ["top", "center", "bottom"], "top"),
  };
}

/** `object` has its template's fields already, except for the properties, which are `inherited`. */
export function readObject(object: Fields, picture?: ObjectTile, inherited?: Properties): ObjectModel {
  const tile = picture?.tile;
  const shape: MapObject["shape"] = tile ? "tile" : (SHAPES.find((name) => object.flag(name)) ?? "rectangle");
  const hasPoints = shape === "polygon" || shape === "polyline";
  const own = propertiesOf(object);
  return {
    id: object.number("id", 0),
    name: object.text("name", ""),
    type: classOf(object) || (tile?.type ?? ""),
    shape,
    x: object.number("x", 0),
    y: object.number("y", 0),
    // Old maps give a tile object no size.
    width: object.number("width", 0) || (tile?.width ?? 0),
    height: object.number("height", 0) || (tile?.height ?? 0),
    pivot: picture?.pivot ?? TOP_LEFT,
    rotation: object.number("rotation", 0),
    visible: object.flag("visible", true),
    opacity: clamp(object.number("opacity", 1), 0, 1),
    tags: NONE,
    properties: tile || inherited ? { ...tile?.properties, ...inherited, ...own } : own,
    ...(hasPoints && { points: object.records(shape).map((at) => ({ x: at.number("x"), y: at.number("y") })) }),
    ...(shape === "text" && { text: textOf(object.record("text")!) }),
    ...(picture && { tile: describeTile(picture.tile, picture.flags), source: tile }),
  };
}

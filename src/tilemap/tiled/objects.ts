import { NONE, type Vector } from "../../core/geometry.js";
import { clamp } from "../../core/math/index.js";
import type { Fields } from "../fields.js";
import type { ObjectModel } from "../model.js";
import { describeTile, FLIP_X, FLIP_Y, type Tile } from "../tile.js";
import type { MapObject, MapText, Properties } from "../types.js";
import { classOf, propertiesOf } from "./properties.js";

export const SHAPES = ["polygon", "polyline", "text", "ellipse", "capsule", "point"] as const;
const TOP_LEFT = { x: 0, y: 0 };

/** The tile of an object. */
export interface ObjectTile {
  readonly tile: Tile;
  readonly flags: number;
  readonly pivot: Vector;
}

function textOf(text: Fields): MapText {
  const align = text.oneOf("halign", ["left", "center", "right", "justify"], "left");
  // Qt gives -1 for a font that was chosen in points.
  const size = text.number("pixelsize", -1);
  return {
    text: text.text("text", ""),
    font: text.text("fontfamily", "") || "sans-serif",
    fontSize: size > 0 ? size : 16,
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
  // Old maps give a tile object no size. One below 0 reaches the other way, mirrored.
  const side = (key: "width" | "height"): number =>
    shape === "point" ? 0 : object.number(key, 0) || (tile?.[key] ?? 0);
  const [width, height] = [side("width"), side("height")];
  const pivot = picture?.pivot ?? TOP_LEFT;
  const mirrors = (width < 0 ? FLIP_X : 0) | (height < 0 ? FLIP_Y : 0);
  return {
    id: object.number("id", 0),
    name: object.text("name", ""),
    type: classOf(object) || (tile?.type ?? ""),
    shape,
    x: object.number("x", 0),
    y: object.number("y", 0),
    width: Math.abs(width),
    height: Math.abs(height),
    pivot: mirrors ? { x: width < 0 ? 1 - pivot.x : pivot.x, y: height < 0 ? 1 - pivot.y : pivot.y } : pivot,
    rotation: object.number("rotation", 0),
    visible: object.flag("visible", true),
    opacity: clamp(object.number("opacity", 1), 0, 1),
    tags: NONE,
    properties: tile || inherited ? { ...tile?.properties, ...inherited, ...own } : own,
    ...(hasPoints && { points: object.records(shape).map((at) => ({ x: at.number("x"), y: at.number("y") })) }),
    ...(shape === "text" && { text: textOf(object.record("text")!) }),
    ...(picture && { tile: describeTile(picture.tile, picture.flags ^ mirrors), source: tile }),
  };
}

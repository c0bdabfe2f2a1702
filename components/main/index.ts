export { Camera, type CameraProps } from "./Camera.js";
export { Collider, useCollisions, type ColliderProps, type Collisions } from "./Collider.js";
export { Game } from "./Game.js";
export { after, every, useGame, useInput, useScheduler, useStream, useUpdate, watch, type Cancel } from "./hooks.js";
export { Hud, type HudProps } from "./Hud.js";
export type { ItemProps, ShapeProps } from "./itemProps.js";
export { Line } from "./Line.js";
export type { GameProps } from "./mountGame.js";
export type { PathProps } from "./path.js";
export { Polygon } from "./Polygon.js";
export { Circle, Group, Rect, type CircleProps, type GroupProps, type RectProps } from "./shapes.js";
export { Sprite, type SpriteProps } from "./Sprite.js";
export { Text, type TextProps } from "./Text.js";

export { PlayfieldError, type ErrorCode } from "../../src/core/errors.js";
export * as math from "../../src/core/math/index.js";
export { version } from "../../src/core/version.js";

export type { AssetSource } from "../../src/assets/files.js";
export type { SpriteItem } from "../../src/assets/spriteItem.js";
export type { ColliderShape } from "../../src/collision/collider.js";
export type { CameraItem } from "../../src/core/cameraItem.js";
export type { Color } from "../../src/core/color.js";
export type {
  CollisionEvent,
  DispatchedEvent,
  GameKeyEvent,
  GamePointerEvent,
  GameWheelEvent,
  ItemCollisionEvent,
  ItemEvent,
  Json,
  Modifier,
  MouseButton,
} from "../../src/core/events.js";
export type { Box, Vector } from "../../src/core/geometry.js";
export type { Blend, HitArea, Item, ItemState } from "../../src/core/item.js";
export type { Stats } from "../../src/core/loop.js";
export type { PathItem } from "../../src/core/pathItem.js";
export type { ItemRef, Query } from "../../src/core/query.js";
export type { Random } from "../../src/core/random.js";
export type { FontWeight, TextAlign, TextItem } from "../../src/core/textItem.js";
export type { Input, PointerState } from "../../src/input/input.js";

export { useFocus, useReducedMotion, useSpeech, type FocusControl } from "./accessHooks.js";
export { Binding, type BindingProps } from "./Binding.js";
export { BitmapText, type BitmapTextProps } from "./BitmapText.js";
export { Blur, type BlurProps } from "./Blur.js";
export { BroadPhase, type BroadPhaseProps } from "./BroadPhase.js";
export { Button } from "./Button.js";
export { Cache, type CacheProps } from "./Cache.js";
export { Camera, type CameraProps } from "./Camera.js";
export { Clip, type ClipProps } from "./Clip.js";
export { createCollection, emptyCollection, type Collection } from "./collection.js";
export { Collider, type ColliderProps } from "./Collider.js";
export { ColorGrade, type ColorGradeProps } from "./ColorGrade.js";
export { createAssets, type Assets, type AssetsOptions } from "./createAssets.js";
export { createPlayback, type Playback, type PlaybackOptions } from "./createPlayback.js";
export { createSave, type Save, type SaveOptions } from "./createSave.js";
export type { PlaybackMode } from "./controller.js";
export { Each, type EachProps } from "./Each.js";
export { Game } from "./Game.js";
export { Glow, type GlowProps } from "./Glow.js";
export { after, every, useGame, useInput, useScheduler, useStream, useUpdate, watch, type Cancel } from "./hooks.js";
export { Hud, type HudProps } from "./Hud.js";
export {
  createActions,
  useGamepads,
  useGestures,
  useLastDevice,
  useWindowBlur,
  type Gamepads,
  type Gestures,
  type RumbleOptions,
} from "./inputHooks.js";
export type { Device } from "../../src/input/lastDevice.js";
export type { ItemProps, ShapeProps } from "./itemProps.js";
export { InputGroup, type InputGroupProps } from "./InputGroup.js";
export { Line } from "./Line.js";
export { Mask, type MaskProps } from "./Mask.js";
export type { ControlProps } from "./menuControl.js";
export type { GameProps } from "./mountGame.js";
export { NineSlice, type NineSliceProps } from "./NineSlice.js";
export { Outline, type OutlineProps } from "./Outline.js";
export { Parallax, type ParallaxProps } from "./Parallax.js";
export { Particles, type ParticlesProps } from "./Particles.js";
export type { PathProps } from "./path.js";
export { Polygon } from "./Polygon.js";
export { Preload, type PreloadProps } from "./Preload.js";
export { Saves, type SavesProps } from "./Saves.js";
export { Scenes, type ScenesProps } from "./Scenes.js";
export {
  useScenes,
  type PushOptions,
  type SceneChangeOptions,
  type SceneControl,
  type SceneTable,
} from "./sceneStack.js";
export { Shader, type ShaderProps } from "./Shader.js";
export { Circle, Group, Rect, type CircleProps, type GroupProps, type RectProps } from "./shapes.js";
export { Slider, type SliderProps } from "./Slider.js";
export { Sprite, type SpriteProps } from "./Sprite.js";
export { Column, Row, type StackProps } from "./stacks.js";
export { createStateMachine, type StateDefinition, type StateMachine } from "./stateMachine.js";
export { Text, type TextProps } from "./Text.js";
export { useTextInput, type TextInput, type TextInputOptions } from "./textInput.js";
export { TilingSprite, type TilingSpriteProps } from "./TilingSprite.js";
export { Toggle, type ToggleProps } from "./Toggle.js";
export { TouchButton, TouchStick, type TouchButtonProps, type TouchStickProps } from "./touchControls.js";
export type { Transition } from "./transition.js";
/** Ready-made transitions for `<Scenes>`. */
export * as transitions from "./transitions.js";
export { useCollisions, type Collisions } from "./useCollisions.js";

export { animate } from "../../src/behaviors/animate.js";
export { parallel, repeat, sequence } from "../../src/behaviors/combinators.js";
export { keepInside, wrapAround, type Area } from "../../src/behaviors/edges.js";
export { blink, lifetime } from "../../src/behaviors/effects.js";
export {
  follow,
  followPath,
  moveTo,
  spin,
  type FollowOptions,
  type MoveOptions,
  type Waypoint,
} from "../../src/behaviors/movement.js";
export { script, until, type Awaitable, type Script } from "../../src/behaviors/script.js";
export { shake } from "../../src/behaviors/shake.js";
export { wait } from "../../src/behaviors/timing.js";
export { tween, type TweenFields } from "../../src/behaviors/tween.js";
export { loadImage } from "../../src/assets/asset.js";
export { readPixels } from "../../src/assets/pixels.js";
export { gridSheet, type GridOptions, type GridSheet } from "../../src/sheets/grid.js";
export { loadSheet } from "../../src/sheets/loadSheet.js";
export { solidAt } from "../../src/sheets/solidAt.js";
export { loadFont } from "../../src/fonts/readFont.js";
export { inputLabel } from "../../src/input/labels.js";
export { createMemoryStorage, type SaveStorage } from "../../src/saves/storage.js";
export { speak, type Speech } from "../../src/speech/speech.js";
export { PlayfieldError, type ErrorCode } from "../../src/core/errors.js";
/** Functions that give the same bits in every JavaScript engine, as `Math`'s do not. Angles are in radians. */
export * as math from "../../src/core/math/index.js";
export { version } from "../../src/core/version.js";

export type { FileAsset } from "../../src/assets/anyAsset.js";
export type { Asset, AssetSource } from "../../src/assets/asset.js";
export type { FileSource } from "../../src/assets/files.js";
export type { Loadable } from "../../src/assets/group.js";
export type { DecodedImage, Pixels } from "../../src/assets/image.js";
export type { BitmapTextItem } from "../../src/fonts/bitmapTextItem.js";
export type { BitmapFont, Glyph } from "../../src/fonts/font.js";
export type { Animation, AnimationOptions } from "../../src/sheets/animation.js";
export type { AnimationMode } from "../../src/sheets/modes.js";
export type { Frame, Insets } from "../../src/sheets/frame.js";
export type { NineSliceItem } from "../../src/sheets/nineSliceItem.js";
export type { Picture } from "../../src/sheets/pictureDemand.js";
export type { Page as SheetPage, Sheet, SliceKey } from "../../src/sheets/sheet.js";
export type { SolidityMap } from "../../src/sheets/solidity.js";
export type { SpriteEvent, SpriteItem } from "../../src/sheets/spriteItem.js";
export type { TilingSpriteItem } from "../../src/sheets/tilingSpriteItem.js";
export type { ColliderShape } from "../../src/collision/localShapes.js";
export type { CollideEvent, CollideHandler } from "../../src/collision/collider.js";
export type { BroadPhaseControl } from "../../src/collision/broadPhase.js";
export type { CastHit, CastOptions, QueryFilter } from "../../src/collision/queries.js";
export type { Box3D, CastHit3D, CastOptions3D } from "../../src/space/collision/queryTypes.js";
export type { CameraItem } from "../../src/camera/cameraItem.js";
export type { Color } from "../../src/core/color.js";
export type {
  CollisionEvent,
  DispatchedEvent,
  FocusChange,
  GameEvent,
  GameKeyEvent,
  GamePointerEvent,
  GameWheelEvent,
  ItemCollisionEvent,
  ItemEvent,
  Json,
  Modifier,
  MouseButton,
  Trigger,
} from "../../src/core/events.js";
export type { Box, Size, Vector } from "../../src/core/geometry.js";
export type { Blend, HitArea, Item, ItemState } from "../../src/core/item.js";
export type { Stats } from "../../src/core/loop.js";
export type { PathItem } from "../../src/core/pathItem.js";
export type { ItemRef, Query } from "../../src/core/query.js";
export type { Random } from "../../src/core/random.js";
export type { FontWeight, TextAlign, TextItem } from "../../src/core/textItem.js";
export type { Input, PointerState } from "../../src/input/input.js";
export type { Easing } from "../../src/behaviors/easing.js";
export type { ParallaxItem } from "../../src/camera/parallaxItem.js";
export type { Behavior, BehaviorList, Run } from "../../src/core/behavior.js";
export type { Direction } from "../../src/core/focus.js";
export type { ActionOptions, Actions } from "../../src/input/actions.js";
export type { PinchEvent } from "../../src/input/gestures.js";
export type { StoredActions } from "../../src/input/storedActions.js";
export type { Recording } from "../../src/core/recording.js";
export type { Divergence } from "../../src/replay/divergence.js";
export type { RecordingSource } from "../../src/replay/read.js";
export type { Migration } from "../../src/saves/format.js";
export type { SaveFile } from "../../src/saves/files.js";
export type { SaveStatus } from "../../src/saves/openSave.js";
export type { StackAlign, StackItem } from "../../src/layout/stackItem.js";
export type { VoiceSettings } from "../../src/speech/speaker.js";
export type { CacheHandle } from "../../src/effects/cache.js";
export type { UniformValue } from "../../src/effects/uniforms.js";
export type { ParticlesItem } from "../../src/particles/particlesItem.js";
export type { ParticleFrames } from "../../src/particles/reel.js";
export type { ParticleArea, ParticleBurst, ParticleCurve, ParticleRange } from "../../src/particles/fields.js";

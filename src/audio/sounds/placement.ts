import type { Engine } from "../../core/engine.js";
import { clamp, hypot } from "../../core/math/index.js";
import { Matrix } from "../../core/matrix.js";
import { resolveRef, type ItemRef } from "../../core/query.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { childMatrix, NOW, poseMatrix } from "../../core/transform.js";
import type { Frame } from "../../space/affine.js";
import { listenerOf } from "../../space/listener.js";
import { isPoint } from "./settings.js";
import type { SoundPoint, VoiceOptions } from "./types.js";

/** In metres. */
const NEAR_IN_3D = 4;
const FAR_PER_NEAR_IN_3D = 50;
const FAR_PER_NEAR_IN_2D = 8;
const HERE: Readonly<SoundPoint> = { x: 0, y: 0, z: 0 };

/** What a sound's place does to it. */
export interface Placement {
  /** The share of its volume that reaches the listener. */
  gain: number;
  pan: number;
}

/** Falls as 1 / distance, as in open air, and is tapered so as to reach 0 at `far`. */
function gainAt(distance: number, near: number, far: number): number {
  if (distance >= far) return 0;
  return distance <= near ? 1 : (near / distance) * (1 - (distance - near) / (far - near));
}

/** The node of the camera through which a 2D item is seen, or else the root. */
function viewerOf(node: SceneNode): SceneNode {
  let above = node;
  while (above.parent && !(above.view && node.engine.views.includes(above.view))) above = above.parent;
  return above;
}

/** Works out where sounds are heard from. */
export class Ears {
  private readonly matrix = new Matrix();
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** `owner` is the node of the sound's item. A place that has left the scene leaves `out` as it last was. */
  place(out: Placement, voice: VoiceOptions, owner: SceneNode): void {
    const { at, position } = voice;
    const node = !at || isPoint(at) ? owner : this.find(owner, at);
    if (!position && !at && !voice.positional) {
      out.gain = 1;
      out.pan = 0;
    } else if (node?.attached) {
      const point = isPoint(at) ? at : undefined;
      const listener = listenerOf(node);
      if (listener)
        this.placeInSpace(out, voice, listener, point ?? (node.kind.is3D ? node.item.toWorld(HERE) : listener));
      else this.placeOnPlane(out, voice, node, point);
    }
    out.pan = voice.pan ?? out.pan;
  }

  private find(owner: SceneNode, item: ItemRef): SceneNode | undefined {
    try {
      return resolveRef(owner, item);
    } catch (error) {
      // It is asked between steps too, outside any callback.
      if (this.engine.running) this.engine.fail(error);
    }
  }

  private placeInSpace(out: Placement, voice: VoiceOptions, listener: Readonly<Frame>, source: SoundPoint): void {
    const { position, near = NEAR_IN_3D, far = FAR_PER_NEAR_IN_3D * near } = voice;
    const dx = position ? position.x : source.x - listener.x;
    const dy = position ? position.y : source.y - listener.y;
    const dz = position ? (position.z ?? 0) : (source.z ?? 0) - listener.z;
    const { x, y, z, w } = listener.quaternion;
    // Along the listener's own x axis.
    const right = position ? dx : dx * (1 - 2 * (y * y + z * z)) + dy * 2 * (x * y + w * z) + dz * 2 * (x * z - w * y);
    const distance = hypot(dx, dy, dz);
    out.gain = gainAt(distance, near, far);
    // What passes through the listener's head crosses over smoothly.
    out.pan = clamp(right / Math.max(distance, near / 4), -1, 1);
  }

  private placeOnPlane(out: Placement, voice: VoiceOptions, node: SceneNode, point: SoundPoint | undefined): void {
    const { matrix } = this;
    const { scratch, settings } = this.engine;
    const viewer = viewerOf(node);
    const viewport = viewer.view?.viewport;
    const { a, b, c, d } = poseMatrix(scratch, viewer, NOW);
    const zoomX = hypot(a, b) || 1;
    const zoomY = hypot(c, d) || 1;
    const halfWidth = (viewport ?? settings).width / 2;
    const halfHeight = (viewport ?? settings).height / 2;

    let offset = voice.position ?? HERE;
    if (!voice.position && (point || node !== viewer)) {
      // As it is seen, so that a camera's turn and a parallax layer count.
      matrix.set(1, 0, 0, 1, point?.x ?? 0, point?.y ?? 0);
      for (let above = point ? viewer : node; above !== viewer.parent; above = above.parent!) {
        matrix.into(childMatrix(scratch, above, NOW));
      }
      matrix.x = (matrix.x - (viewport?.x ?? 0) - halfWidth) / zoomX;
      matrix.y = (matrix.y - (viewport?.y ?? 0) - halfHeight) / zoomY;
      offset = matrix;
    }
    const { near = halfWidth / zoomX / 2, far = FAR_PER_NEAR_IN_2D * near } = voice;
    out.gain = gainAt(hypot(offset.x, offset.y, offset.z), near, far);
    out.pan = clamp((offset.x * zoomX) / halfWidth, -1, 1);
  }
}

import { DirectionalLight, Fog, Group, HemisphereLight, Scene, Vector3, type Camera, type Object3D } from "three";
import { parseColor, WHITE } from "../core/color.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Tie } from "../core/scope.js";
import { NOW, type Moment } from "../core/transform.js";
import { multiplyColors } from "../render/pen.js";
import { Frame } from "../space/affine.js";
import type { Camera3DItem } from "../space/cameraItem.js";
import type { Lens3D } from "../space/lens3D.js";
import { isUnmoved, localFrame, poseOf } from "../space/pose.js";
import { turn } from "../space/quaternion.js";
import type { Fog as FogSettings, Scene3DItem } from "../space/sceneItem.js";
import type { Space } from "../space/space.js";
import { Place, type Actor, type Casting } from "./actor.js";
import { Eye, type CameraActor } from "./cameraActor.js";
import { FULL_LIGHT, SUNWARDS } from "./lightActor.js";
import { Outlines } from "./outlines.js";
import { Stock } from "./stock.js";
import { Troupe, type Costume } from "./troupe.js";

/** In metres ahead of a camera that aims at nothing: the furthest that its attention is taken to be. */
const FURTHEST_FOCUS = 12;

function defaultLights(): Group {
  const sun = new DirectionalLight(WHITE, 0.65 * FULL_LIGHT);
  sun.position.copy(SUNWARDS);
  return new Group().add(sun, new HemisphereLight(WHITE, 0x8a8a8a, 0.5 * FULL_LIGHT));
}

/** Keeps a scene of three's like the items of one `<Scene3D>`. It walks them all for each drawing, with no dirty flags. */
export class Theatre {
  readonly scene = new Scene();
  /** Of the drawing in hand. */
  moment: Moment = NOW;
  pixelArt = false;
  /** Whether it has met a `<Light>`. */
  lit = false;
  /** Whether it is being drawn, and so is kept up to date. */
  projected = false;
  /** What the camera is looking at. */
  readonly focus = new Vector3();
  private readonly troupes: Troupe[] = [];
  private readonly troupesByKey = new Map<string, Troupe>();
  /** The objects that are drawn by themselves, and the drawing in which each last was. */
  private readonly soloists = new Map<Object3D, number>();
  private drawings = 0;
  private shownCount = 0;
  /** One for each depth of the tree, reused. */
  private readonly places = [new Place()];
  private readonly frame = new Frame();
  private readonly eye = new Eye();
  private readonly daylight = defaultLights();
  private outlines: Outlines | undefined = undefined;
  private fogShown: FogSettings | undefined = undefined;
  private fogBehind = -1;
  private readonly stock: Stock;
  private readonly space: Space;

  constructor(space: Space) {
    this.space = space;
    this.stock = space.engine.service(Stock);
    new Tie(() => {
      for (const troupe of this.troupes.splice(0)) troupe.disband();
      this.outlines?.end();
    }).join(space.node.scope);
  }

  /** Brings the scene up to date, and gives the camera. `behind` is the colour that shows through it. */
  arrange(moment: Moment, behind: number): Camera {
    const { space, scene } = this;
    const { node, camera, engine } = space;
    const lens = (node.item as Scene3DItem).view.lensAt(moment);
    const eye = camera ? (camera.kind.painter as Casting<CameraActor>).actorOf(camera).eye : this.eye;
    const seen = eye.follow(lens);
    this.moment = moment;
    this.pixelArt = engine.settings.pixelArt;
    this.lit = false;
    this.drawings++;
    this.shownCount = 0;
    for (let i = 0; i < this.troupes.length; i++) this.troupes[i]!.count = 0;
    this.findFocus(lens, camera?.item as Camera3DItem | undefined);
    this.walk(node, 0, true);
    if (!this.lit) this.show(this.daylight);
    if (engine.settings.debug) {
      (this.outlines ??= new Outlines(this.stock)).gather(space);
      this.show(this.outlines.lines);
    }
    this.submitTroupes();
    if (this.soloists.size > this.shownCount) {
      for (const [object, drawing] of this.soloists)
        if (drawing !== this.drawings && this.soloists.delete(object)) scene.remove(object);
    }
    this.keepFog(behind);
    return seen;
  }

  /** Makes an object part of the drawing in hand. */
  show(object: Object3D): void {
    if (object.parent !== this.scene) this.scene.add(object);
    this.soloists.set(object, this.drawings);
    this.shownCount++;
  }

  /** Counts one more member of the troupe that `key` names. To leave, lower its `members`. */
  enlist(key: string, dress: () => Costume): Troupe {
    let troupe = this.troupesByKey.get(key);
    if (!troupe) {
      this.troupesByKey.set(key, (troupe = new Troupe(this.stock, key, dress())));
      this.troupes.push(troupe);
      this.scene.add(troupe.mesh);
    }
    troupe.members++;
    return troupe;
  }

  /** `inWorld` says that the parent's space is the world's, which spares its children a multiplication. */
  private walk(parent: SceneNode, depth: number, inWorld: boolean): void {
    const { frame, moment } = this;
    const above = this.places[depth]!;
    const place = (this.places[depth + 1] ??= new Place());
    const runs = parent.drawOrder;
    for (let run = 0; run < runs.length; run++) {
      const nodes = runs[run]!;
      for (let i = 0; i < nodes.length; i++) {
        const node = nodes[i]!;
        if (!node.shown || node.disposed || node.opacity === 0 || !node.kind.is3D) continue;
        place.matrix.compose(localFrame(frame, node, moment));
        if (frame.scaleX === 0 || frame.scaleY === 0 || frame.scaleZ === 0) continue;
        if (!inWorld) place.matrix.into(above.matrix);
        place.opacity = above.opacity * node.opacity;
        place.tint = multiplyColors(above.tint, node.tint.rgb);
        const actor = (poseOf(node).actor as Actor | undefined) ?? (node.kind.painter as Casting).actorOf(node);
        actor.perform(this, place);
        if (node.childSlot) this.walk(node, depth + 1, inWorld && isUnmoved(frame));
      }
    }
  }

  private submitTroupes(): void {
    const { troupes } = this;
    let kept = 0;
    for (let i = 0; i < troupes.length; i++) {
      const troupe = troupes[i]!;
      troupe.submit();
      if (troupe.members > 0) troupes[kept++] = troupe;
      else if (this.troupesByKey.delete(troupe.key)) troupe.disband();
    }
    troupes.length = kept;
  }

  /** What it aims at; else where its gaze meets the ground, if that is near. */
  private findFocus({ frame, fields }: Lens3D, camera: Camera3DItem | undefined): void {
    const { focus } = this;
    if (camera?.aims) return void focus.copy(camera.pivot);
    turn(focus, frame.quaternion, focus.set(0, 0, -1));
    const toGround = -frame.y / focus.y;
    const isSteep = fields.orthographic || Math.abs(focus.y) > 0.3;
    focus
      .multiplyScalar(
        toGround > 0 && toGround < fields.far && (isSteep || toGround < FURTHEST_FOCUS) ? toGround : FURTHEST_FOCUS,
      )
      .add(frame);
  }

  private keepFog(behind: number): void {
    const { fog } = this.space.node.item as Scene3DItem;
    if (fog === this.fogShown && (!fog || behind === this.fogBehind)) return;
    this.fogShown = fog;
    this.fogBehind = behind;
    const color = fog?.color === undefined ? behind : parseColor("", "fog.color", fog.color) & WHITE;
    this.scene.fog = fog ? new Fog(color, fog.near ?? 0, fog.far) : null;
  }
}

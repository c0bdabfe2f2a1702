import {
  AnimationMixer,
  Color,
  InstancedMesh,
  Light,
  SkinnedMesh,
  type AnimationAction,
  type Material,
  type Mesh,
  type Object3D,
} from "three";
import { clone } from "three/addons/utils/SkeletonUtils.js";
import { WHITE } from "../core/color.js";
import type { Moment } from "../core/transform.js";
import type { ModelItem } from "../space/model/modelItem.js";
import type { Reel } from "../space/model/reel.js";
import type { Resource, Stock } from "./stock.js";
import { materialsOf, type Template } from "./templates.js";

type Colored = Material & { color?: Color };

/** One item's own copy of a model, which three poses as the item's clock says. */
export class Puppet {
  readonly root: Object3D;
  private readonly objects: Object3D[] = [];
  private readonly mixer: AnimationMixer;
  private readonly actions: AnimationAction[] = [];
  /** Its own materials, once it needs any, by the template's. */
  private readonly dyed = new Map<Colored, Colored>();
  private readonly held: Resource[] = [];
  private readonly tintColor = new Color();
  private tint = WHITE;
  private opacity = 1;
  private castShadow = false;
  private receiveShadow = false;
  private readonly template: Template;
  private readonly stock: Stock;

  constructor(stock: Stock, template: Template) {
    this.stock = stock;
    this.template = template;
    this.root = clone(template.scene);
    this.mixer = new AnimationMixer(this.root);
    this.root.traverse((object) => {
      this.objects.push(object);
      if (object instanceof InstancedMesh || object instanceof Light) this.held.push(stock.take(object));
      // three gives a copied light a target that is not beneath it, and so does not move with it.
      if (object instanceof Light && "target" in object) object.target = object.children[0];
      if (!(object instanceof SkinnedMesh)) return;
      // Its bounds are those of one pose.
      object.frustumCulled = false;
      this.held.push(stock.take(object.skeleton));
    });
  }

  pose({ reel, former, weight, castShadow, receiveShadow }: ModelItem, moment: Moment): void {
    const { actions } = this;
    for (let index = 0; index < actions.length; index++) {
      if (index !== reel?.index && index !== former?.index) actions[index]?.stop();
    }
    if (former && former.index !== reel?.index) this.cue(former, 1 - weight, moment);
    if (reel) this.cue(reel, former?.index === reel.index ? 1 : weight, moment);
    this.mixer.update(0);
    if (castShadow === this.castShadow && receiveShadow === this.receiveShadow) return;
    this.castShadow = castShadow;
    this.receiveShadow = receiveShadow;
    for (const object of this.objects) if ("isMesh" in object) Object.assign(object, { castShadow, receiveShadow });
  }

  paint(tint: number, opacity: number): void {
    if (tint === this.tint && opacity === this.opacity) return;
    this.tintColor.setHex((this.tint = tint));
    this.opacity = opacity;
    this.ownMaterials();
    for (const [original, own] of this.dyed) {
      const transparent = original.transparent || opacity < 1;
      own.color?.copy(original.color!).multiply(this.tintColor);
      own.opacity = original.opacity * opacity;
      own.alphaTest = original.alphaTest * opacity;
      if (own.transparent !== transparent) own.needsUpdate = true;
      own.transparent = transparent;
    }
  }

  /** So that a change to one item's materials leaves the others of its model alone. */
  ownMaterials(): void {
    const { dyed } = this;
    if (dyed.size > 0) return;
    for (const material of this.template.materials) dyed.set(material, this.stock.take(material.clone()));
    for (const object of this.objects) {
      const [material] = materialsOf(object);
      if (material) (object as Mesh).material = dyed.get(material)!;
    }
  }

  leave(): void {
    this.root.removeFromParent();
    for (const resource of [...this.held, ...this.dyed.values()]) this.stock.give(resource);
  }

  private cue(reel: Reel, weight: number, moment: Moment): void {
    const action = (this.actions[reel.index] ??= this.mixer.clipAction(this.template.clips[reel.index]!)).play();
    action.time = reel.timeAt(moment);
    action.weight = weight;
  }
}

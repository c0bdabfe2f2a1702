import { Group, type Material, type Object3D } from "three";
import type { SceneNode } from "../core/sceneNode.js";
import { NOW, type Moment } from "../core/transform.js";
import { Affine } from "../space/affine.js";
import type { ModelItem } from "../space/model/modelItem.js";
import { UNSTRETCHED } from "../space/vectors.js";
import { Actor, Casting, placeObject, type Place } from "./actor.js";
import { Puppet } from "./puppet.js";
import { Templates, type Template } from "./templates.js";
import type { Theatre } from "./theatre.js";
import type { Troupe } from "./troupe.js";

/** A model at rest is drawn as instances. It has a copy of its own in the cases that a solid does, and while it is animated. */
class ModelActor extends Actor {
  private template: Template | undefined = undefined;
  /** One for each of the template's meshes. */
  private troupes: Troupe[] = [];
  private theatre: Theatre | undefined = undefined;
  /** Which shadows the troupes have: 1 for casting, and 2 for receiving. */
  private shadows = 0;
  private group: Group | undefined = undefined;
  private puppet: Puppet | undefined = undefined;
  private handedOut = false;
  private readonly matrix = new Affine();

  perform(theatre: Theatre, place: Place): void {
    const item = this.node.item as ModelItem;
    const meshesAtRest = this.refresh()?.meshesAtRest;
    const rests = !item.reel && !item.former && !this.handedOut;
    if (!meshesAtRest || !rests || place.opacity < 1 || place.matrix.handedness < 0)
      return theatre.show(this.solo(place, theatre.moment));
    const shadows = +item.castShadow + 2 * +item.receiveShadow;
    if (theatre !== this.theatre || shadows !== this.shadows) this.join(theatre, shadows);
    for (let i = 0; i < meshesAtRest.length; i++)
      this.troupes[i]!.add(this.matrix.copy(meshesAtRest[i]!.matrix).into(place.matrix), UNSTRETCHED, place.tint);
  }

  handOut(place: Place): Object3D {
    this.handedOut = true;
    this.refresh();
    return this.solo(place, NOW);
  }

  end(): void {
    this.group?.removeFromParent();
    this.use(undefined);
  }

  private refresh(): Template | undefined {
    const { model } = this.node.item as ModelItem;
    const template = model && this.node.engine.service(Templates).of(model);
    if (template !== this.template) this.use(template);
    return template;
  }

  private use(template: Template | undefined): void {
    const { stock, template: old } = this;
    this.template = template;
    this.leaveTroupes();
    this.puppet?.leave();
    this.puppet = undefined;
    for (const resource of template ? [...template.resources, ...template.materials] : []) stock.take(resource);
    old?.resources.forEach((resource) => stock.give(resource));
    old?.materials.forEach((material) => stock.retire(material));
  }

  private solo(place: Place, moment: Moment): Object3D {
    const group = (this.group ??= new Group());
    placeObject(group, place.matrix);
    if (!this.template) return group;
    if (!this.puppet) group.add((this.puppet = new Puppet(this.stock, this.template)).root);
    if (this.handedOut) this.puppet.ownMaterials();
    this.puppet.pose(this.node.item as ModelItem, moment);
    this.puppet.paint(place.tint, place.opacity);
    return group;
  }

  private join(theatre: Theatre, shadows: number): void {
    const { stock } = this;
    const { castShadow, receiveShadow } = this.node.item as ModelItem;
    this.leaveTroupes();
    this.theatre = theatre;
    this.shadows = shadows;
    this.troupes = this.template!.meshesAtRest!.map(({ mesh: { geometry, material: shared } }) =>
      theatre.enlist(`${stock.serialOf(geometry)} ${stock.serialOf(shared)} ${shadows}`, () => {
        // A copy, since three would otherwise choose a shader anew each time that it went between instances and a puppet.
        const material = stock.take((shared as Material).clone());
        return { geometry, material, shadows: { castShadow, receiveShadow }, release: () => stock.retire(material) };
      }),
    );
  }

  private leaveTroupes(): void {
    for (const troupe of this.troupes.splice(0)) troupe.members--;
    this.theatre = undefined;
  }
}

export class ModelCasting extends Casting<ModelActor> {
  constructor() {
    super(ModelActor);
  }

  /** Called when an item's file has arrived. */
  prepare(node: SceneNode): void {
    node.engine.service(Templates).of((node.item as ModelItem).model!);
  }
}

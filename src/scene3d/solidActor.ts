import type { Object3D } from "three";
import { multiplyColors } from "../render/pen.js";
import type { SolidItem } from "../space/solidItem.js";
import type { PlaneItem } from "../space/solids.js";
import { Actor, placeObject, type Place } from "./actor.js";
import { ENDLESS_SIDE, mouldOf, type Mould } from "./geometries.js";
import { applyLook, applyTexture, createMaterial, finishKey, takeTexture, type Finish } from "./materials.js";
import { Soloist } from "./soloist.js";
import type { Theatre } from "./theatre.js";
import type { Costume, Troupe } from "./troupe.js";

/**
 * A solid is an instance among its equals. It has a mesh of its own while it is translucent, so that three can sort it;
 * while it is mirrored, which would turn an instance inside out; and once a user has asked for it.
 */
export class SolidActor extends Actor {
  private troupe: Troupe | undefined = undefined;
  private theatre: Theatre | undefined = undefined;
  private soloist: Soloist | undefined = undefined;
  private handedOut = false;
  private mould: Mould | undefined = undefined;
  private shapeVersion = -1;
  private finish: Finish | undefined = undefined;

  perform(theatre: Theatre, place: Place): void {
    const { node } = this;
    const { finish } = this;
    const { look } = node.item as SolidItem;
    if (look !== finish?.look || node.shapeVersion !== this.shapeVersion || theatre.pixelArt !== finish.pixelArt)
      this.refresh();
    const { mould } = this;
    const { rgb, alpha } = node.fill;
    if (!mould || alpha === 0) return;
    if (this.handedOut || alpha < 255 || place.opacity < 1 || place.matrix.handedness < 0)
      return theatre.show(this.solo(place));
    if (this.soloist) this.dismissSoloist();
    if (theatre !== this.theatre || !this.troupe) this.join(theatre, mould);
    this.troupe!.add(place.matrix, mould.size, multiplyColors(rgb, place.tint));
  }

  handOut(place: Place): Object3D {
    this.handedOut = true;
    this.refresh();
    this.leaveTroupe();
    return this.solo(place);
  }

  end(): void {
    this.leaveTroupe();
    this.dismissSoloist();
  }

  private refresh(): void {
    const { node, stock, finish, mould } = this;
    const item = node.item as SolidItem;
    const { pixelArt } = node.engine.settings;
    const span = (item as PlaneItem).endless ? ENDLESS_SIDE : 1;
    if (node.shapeVersion !== this.shapeVersion) this.mould = mouldOf(item, (object) => stock.serialOf(object));
    this.shapeVersion = node.shapeVersion;
    if (item.look !== finish?.look || span !== finish.span || pixelArt !== finish.pixelArt)
      this.finish = { look: item.look, span, pixelArt };
    if (this.finish !== finish || this.mould?.key !== mould?.key) this.leaveTroupe();
  }

  private solo({ matrix, opacity, tint }: Place): Object3D {
    const soloist = (this.soloist ??= new Soloist(this.stock, this.finish!));
    const { rgb, alpha } = this.node.fill;
    soloist.shape(this.mould, this.handedOut);
    soloist.dress(this.finish!);
    soloist.paint(multiplyColors(rgb, tint), (opacity * alpha) / 255);
    placeObject(soloist.mesh, matrix, this.handedOut ? undefined : this.mould?.size);
    return soloist.mesh;
  }

  private dismissSoloist(): void {
    this.soloist?.leave(this.handedOut);
    this.soloist = undefined;
  }

  private join(theatre: Theatre, mould: Mould): void {
    const { stock } = this;
    const finish = this.finish!;
    this.leaveTroupe();
    this.theatre = theatre;
    this.troupe = theatre.enlist(`${mould.key} ${finishKey(stock, finish)}`, (): Costume => {
      const geometry = stock.share(mould.key, mould.make);
      const material = stock.take(createMaterial(finish.look));
      const texture = takeTexture(stock, finish);
      applyLook(material, finish.look);
      applyTexture(material, texture);
      const release = (): void => (stock.give(geometry), stock.give(texture), stock.retire(material));
      return { geometry, material, shadows: finish.look, release };
    });
  }

  private leaveTroupe(): void {
    if (this.troupe) this.troupe.members--;
    this.troupe = undefined;
  }
}

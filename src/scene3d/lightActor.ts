import {
  AmbientLight,
  DirectionalLight,
  HemisphereLight,
  PointLight,
  SpotLight,
  Vector3,
  type Light,
  type Object3D,
} from "three";
import { radians } from "../core/math/index.js";
import { NOW, type Moment } from "../core/transform.js";
import { multiplyColors } from "../render/pen.js";
import { Affine } from "../space/affine.js";
import { locate } from "../space/item3D.js";
import type { LightItem, LightType } from "../space/lightItem.js";
import { ORIGIN_3D } from "../space/vectors.js";
import { Actor, type Place } from "./actor.js";
import type { Theatre } from "./theatre.js";

/** three's lights are in physical units, in which this much shows a matt surface in its own colour. */
export const FULL_LIGHT = Math.PI;
/** Towards a sun that has been given no place. */
export const SUNWARDS = { x: 0.4, y: 0.75, z: 0.53 };

/** In texels. A point light has six such maps. */
const SHADOW_MAPS = { directional: 2048, spot: 1024, point: 512 };

const LIGHTS: Readonly<Record<LightType, new () => Light>> = {
  directional: DirectionalLight,
  ambient: AmbientLight,
  hemisphere: HemisphereLight,
  point: PointLight,
  spot: SpotLight,
};

export class LightActor extends Actor {
  private light: Light | undefined = undefined;
  private type: LightType | undefined = undefined;
  private readonly goal = new Affine();
  private readonly towards = new Vector3();
  private readonly across = new Vector3();
  private readonly upwards = new Vector3();

  perform(theatre: Theatre, place: Place): void {
    const light = this.update(place, theatre.moment);
    if (light instanceof DirectionalLight && light.castShadow) this.coverWithShadows(light, theatre.focus);
    theatre.show(light);
    theatre.lit = true;
  }

  handOut(place: Place): Object3D {
    return this.update(place, NOW);
  }

  end(): void {
    this.stock.give(this.light?.removeFromParent());
    this.light = this.type = undefined;
  }

  private update({ matrix, opacity, tint }: Place, moment: Moment): Light {
    const item = this.node.item as LightItem;
    const { type, range } = item;
    const light = type === this.type ? this.light! : this.replace(type);
    light.color.setHex(multiplyColors(this.node.fill.rgb, tint));
    light.intensity = FULL_LIGHT * item.intensity * opacity;
    light.castShadow = item.shadows && type in SHADOW_MAPS;
    if (light instanceof HemisphereLight) light.groundColor.setHex(multiplyColors(item.ground.rgb, tint));
    else light.position.copy(matrix);
    if (light instanceof PointLight || light instanceof SpotLight) {
      light.distance = range;
      light.intensity *= range / 4;
    }
    if (light instanceof SpotLight) {
      light.angle = radians(item.angle);
      light.penumbra = item.softness;
    }
    if (light instanceof SpotLight || light instanceof DirectionalLight) this.aim(light, matrix, moment);
    return light;
  }

  private replace(type: LightType): Light {
    this.end();
    this.type = type;
    const light = (this.light = this.stock.take(new LIGHTS[type]()));
    if (light instanceof PointLight || light instanceof SpotLight) {
      // True light falls off with the square of the distance, which leaves a game's lamps blinding or useless.
      light.decay = 1;
      light.shadow.camera.near = 0.1;
    }
    if (light instanceof PointLight || light instanceof SpotLight || light instanceof DirectionalLight) {
      light.shadow.mapSize.setScalar(SHADOW_MAPS[type as keyof typeof SHADOW_MAPS]);
      light.shadow.normalBias = 0.02;
      light.shadow.radius = 2;
    }
    return light;
  }

  private aim(light: SpotLight | DirectionalLight, matrix: Affine, moment: Moment): void {
    const { lookAt } = this.node.item as LightItem;
    const { position, target } = light;
    const goal = lookAt && locate(this.goal, this.node, lookAt, moment);
    if (goal ?? light instanceof DirectionalLight) target.position.copy(goal || ORIGIN_3D);
    else target.position.set(matrix.x - matrix.zx, matrix.y - matrix.zy, matrix.z - matrix.zz);
    if (position.equals(target.position)) target.position.sub(SUNWARDS);
    target.updateMatrixWorld();
  }

  /** Slides the sun, without turning it, until its shadow map lies around `focus`. */
  private coverWithShadows(light: DirectionalLight, focus: Readonly<Vector3>): void {
    const { range } = this.node.item as LightItem;
    const { position, target, shadow } = light;
    const { camera } = shadow;
    const { towards, across, upwards } = this;
    towards.subVectors(position, target.position).normalize();
    camera.up.set(0, Math.abs(towards.y) < 0.999 ? 1 : 0, Math.abs(towards.y) < 0.999 ? 0 : 1);
    across.crossVectors(camera.up, towards).normalize();
    upwards.crossVectors(towards, across);
    // By whole texels, or the edges of shadows would crawl as the camera moves.
    const texel = range / shadow.mapSize.x;
    target.position
      .copy(focus)
      .addScaledVector(across, -(across.dot(focus) % texel))
      .addScaledVector(upwards, -(upwards.dot(focus) % texel));
    target.updateMatrixWorld();
    position.copy(target.position).addScaledVector(towards, 2 * range);
    if (camera.right === range / 2 && camera.far === 4 * range) return;
    camera.left = camera.bottom = -(camera.right = camera.top = range / 2);
    camera.far = 4 * range;
    camera.updateProjectionMatrix();
    shadow.normalBias = 2 * texel;
  }
}

import { isAsset } from "../../assets/asset.js";
import type { Gate } from "../../assets/assetItem.js";
import { Capability } from "../../core/capability.js";
import * as check from "../../core/checks.js";
import type { SceneNode } from "../../core/sceneNode.js";
import { Clip } from "./clip.js";
import { checkSetting } from "./settings.js";
import { checkSources, Sound } from "./sound.js";
import type { SoundSrc } from "./types.js";

/** Whether two values of `src` sound the same, as two calls of `soundEffect` may. */
function isSameSrc(a: SoundSrc | undefined, b: SoundSrc | undefined): boolean {
  const keysOf = (src: typeof a): unknown[] =>
    [src].flat().map((source) => (isAsset(source) && source instanceof Clip ? source.key : source));
  const others = keysOf(b);
  return keysOf(a).length === others.length && keysOf(a).every((key, index) => key === others[index]);
}

/**
 * A `<Sound>`. It takes the props that start and stop the sound, and acts on them together: a change of both `src` and
 * `playing` must not start the old file.
 */
export class SoundCapability extends Capability {
  readonly sound: Sound;
  private source: SoundSrc | undefined = undefined;
  private wanted = false;
  private mustLoad = false;
  private mustRestart = false;
  private mounted = false;

  constructor(node: SceneNode, gate: Gate | undefined) {
    super();
    this.sound = new Sound(node.engine, { toString: () => `<Sound> of ${node.toString()}` }, gate);
    this.sound.onMended = (): void => this.changed();
  }

  set src(value: SoundSrc | undefined) {
    if (value !== undefined) checkSources(this.sound, value);
    if (isSameSrc(value, this.source)) return;
    this.source = value;
    this.mustLoad = true;
    this.changed();
  }

  set stream(value: boolean) {
    this.sound.stream = value;
    this.mustLoad = true;
    this.changed();
  }

  set sprite(value: string | undefined) {
    this.sound.sprite = checkSetting(this.sound, "sprite", value);
    if (this.wanted) this.changed();
  }

  set playing(value: boolean) {
    this.wanted = check.flag(this.sound, "playing", value);
    this.changed();
  }

  /** Call once the first props are in. It loads at once, so that the first step and a `<Preload>` wait for the file. */
  mount(): void {
    this.load();
    this.mounted = true;
    this.sound.findSprite(this.sound.sprite);
    if (this.wanted) this.changed();
  }

  override dispose(): void {
    this.sound.dispose();
    super.dispose();
  }

  protected switchOn(node: SceneNode): void {
    this.sound.follow(node.scope);
  }

  protected switchOff(): void {
    this.sound.follow(undefined);
  }

  private load(): void {
    this.mustLoad = false;
    this.sound.src = this.source;
  }

  private changed(): void {
    if (!this.mounted || this.mustRestart) return;
    const { engine } = this.sound;
    this.mustRestart = true;
    engine.host.settle(() => {
      this.mustRestart = false;
      try {
        if (!this.disposed) engine.host.isolate(engine, () => this.restart());
      } catch (error) {
        engine.fail(error);
      }
    });
  }

  private restart(): void {
    if (this.mustLoad) this.load();
    this.sound.stop();
    if (this.wanted) this.sound.play();
  }
}

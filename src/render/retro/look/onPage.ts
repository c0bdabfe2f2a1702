import type { Engine } from "../../../core/engine.js";
import type { Vector } from "../../../core/geometry.js";
import type { SceneNode } from "../../../core/sceneNode.js";
import { Tie } from "../../../core/scope.js";
import { screenMatrix } from "../../../core/transform.js";
import { InputSystem } from "../../../input/inputSystem.js";
import type { RetroItem } from "../../../retro/look/retroItem.js";
import { behindGlass } from "../../../retro/look/tube.js";
import type { Stage } from "../../stage.js";

/** Keeps a picture that fits exactly from losing a whole step of scale to rounding. */
const SLACK = 1e-6;

/** What a game's retro modes ask of the page: a canvas at a whole scale, and a pointer that follows curved glass. */
export class RetroOnPage {
  private readonly modes: RetroItem[] = [];
  /** The pixel size that the stage was last laid out for, or 0. */
  private laidOutPixel = 0;
  private isHooked = false;
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  enrol(mode: RetroItem, stage: Stage): void {
    const { modes } = this;
    modes.push(mode);
    new Tie(() => modes.splice(modes.indexOf(mode), 1)).join(mode.node.scope);
    if (this.isHooked) return;
    this.isHooked = true;
    const { fitPicture } = stage;
    stage.fitPicture = (...box) => this.toWholeScale(fitPicture(...box));
    stage.followers.add(() => this.laidOutPixel !== this.pixelToKeep && stage.layOut());
    const { pointers } = this.engine.service(InputSystem);
    if (pointers) pointers.straighten = (shown) => this.behindAnyGlass(shown, pointers.hitTest.at(shown));
  }

  /** A mode with no items, as one that only plays music, leaves the picture's size alone. */
  private get pixelToKeep(): number {
    const { modes } = this;
    for (let i = 0; i < modes.length; i++) {
      const { node, scaling, tube, coversGame, pixelSize } = modes[i]!;
      // Curved glass resamples the picture whatever its size.
      const isSharp = scaling === "whole" && !tube?.curvature;
      if (isSharp && coversGame && node.attached && node.seen && node.children.length > 0) return pixelSize;
    }
    return 0;
  }

  private toWholeScale(shown: [number, number]): [number, number] {
    const { width, height, fit } = this.engine.settings;
    const pixel = (this.laidOutPixel = this.pixelToKeep);
    if (!pixel || fit === "none") return shown;
    const wholly = (length: number, units: number): number => {
      const atScaleOne = units / pixel / window.devicePixelRatio;
      const scale = length / atScaleOne;
      if (scale < 1) return length;
      return atScaleOne * (fit === "cover" ? Math.ceil(scale - SLACK) : Math.floor(scale + SLACK));
    };
    return [wholly(shown[0], width), wholly(shown[1], height)];
  }

  private behindAnyGlass(shown: Vector, frontmost: SceneNode | undefined): Vector {
    // What lies in front of the glass, such as a touch control, is not bent. Beside the picture, a drag may go on.
    const mode = this.modes.findLast(
      ({ node, tube, coversGame }) =>
        !!tube && node.attached && node.seen && (frontmost ? frontmost.isWithin(node) : coversGame),
    );
    if (!mode) return shown;
    const { width, height } = mode.retroDisplay;
    const toScreen = screenMatrix(mode.node);
    const own = toScreen.undo(shown);
    const { x, y } = behindGlass({ x: (2 * own.x) / width - 1, y: (2 * own.y) / height - 1 }, mode.tube!.curvature);
    return toScreen.apply({ x: ((x + 1) * width) / 2, y: ((y + 1) * height) / 2 });
  }
}

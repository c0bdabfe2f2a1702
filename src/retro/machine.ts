import type { Cell, Engine } from "../core/engine.js";
import type { SceneNode } from "../core/sceneNode.js";
import type { TvSystem } from "./system.js";
import type { TextFontSource } from "./text/fontFile.js";

/** The screen of a `<RetroMode>`, which reaches from 0, 0 to `width`, `height` in the units of its children. */
export interface Display {
  readonly width: number;
  readonly height: number;
  /** Units to a pixel of its low resolution. A text screen's fine pixel and scanline must each be this long. */
  readonly pixelSize: number;
}

/** The 8-bit machine of one `<RetroMode>`. Its screens and its chips are parts, each made when first asked for. */
export class Machine {
  readonly engine: Engine;
  /** The machine lives and pauses with this node's scope. */
  readonly node: SceneNode;
  readonly system: Cell<TvSystem>;
  /** The `font` of `<RetroMode>`, as given, for the screens that name none. */
  readonly font: Cell<TextFontSource | undefined>;
  /** Absent from the game's own machine, where a fine pixel is one unit. */
  readonly display: Cell<Display | undefined>;
  readonly #parts = new Map<unknown, unknown>();

  constructor(node: SceneNode) {
    this.engine = node.engine;
    this.node = node;
    this.system = this.engine.host.cell<TvSystem>("pal");
    this.font = this.engine.host.cell<TextFontSource | undefined>(undefined);
    this.display = this.engine.host.cell<Display | undefined>(undefined);
  }

  part<T>(Part: new (machine: Machine) => T): T {
    if (!this.#parts.has(Part)) this.#parts.set(Part, new Part(this));
    return this.#parts.get(Part) as T;
  }
}

/** Every machine of a game. */
export class Machines {
  readonly #byNode = new WeakMap<SceneNode, Machine>();

  /** Makes `node` the home of a machine. */
  install(node: SceneNode): Machine {
    const machine = new Machine(node);
    this.#byNode.set(node, machine);
    return machine;
  }

  /** That of the nearest `<RetroMode>` around an attached node, or else the game's own. */
  around(node: SceneNode): Machine {
    for (let at: SceneNode | undefined = node; at; at = at.parent) {
      const machine = this.#byNode.get(at);
      if (machine) return machine;
    }
    return this.install(node.engine.root);
  }

  at(node: SceneNode): Machine {
    return this.#byNode.get(node) ?? this.install(node);
  }
}

// What the synthesizer's player and the chip's have in common.
import { reportFailure } from "../../src/audio/claim.js";
import { Capability } from "../../src/core/capability.js";
import { callable, type Where } from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import type { SceneNode } from "../../src/core/sceneNode.js";
import type { Scope } from "../../src/core/scope.js";

interface Attachable {
  attach(scope: Scope | undefined): void;
}

/** Gives a player the scope of the item around its element, for as long as that is in the scene. */
export class PlayerPart extends Capability {
  private readonly player: Attachable;

  constructor(player: Attachable) {
    super();
    this.player = player;
  }

  protected switchOn(node: SceneNode): void {
    this.player.attach(node.scope);
  }

  protected switchOff(): void {
    this.player.attach(undefined);
  }
}

export function checkListener<T>(where: Where, name: string, value: T): T {
  return value === undefined ? value : callable(where, name, value);
}

/** Tells of a file that cannot be played: the player's own `onError`, or else the game. */
export function tellFailure(engine: Engine, onError: ((error: Error) => void) | undefined, error: Error): void {
  if (onError) engine.call(engine.root.scope, onError, error);
  else reportFailure(engine, error);
}

import type { Engine } from "../core/engine.js";
import type { SceneNode } from "../core/sceneNode.js";
import { Tie } from "../core/scope.js";

class SettingsFollowers {
  /** In order of mounting, so that a `<RetroMode>` comes before its screens. */
  readonly all = new Set<() => void>();

  constructor(engine: Engine) {
    let seen = engine.settingsVersion;
    engine.onPhase("layout", () => {
      if (seen === engine.settingsVersion) return;
      seen = engine.settingsVersion;
      for (const follow of this.all) follow();
    });
  }
}

/** Calls `layOut` in the step after a change to the game's size or other settings, also while the node is paused. */
export function followSettings({ engine, scope }: SceneNode, layOut: () => void): void {
  const all = engine.service(SettingsFollowers).all.add(layOut);
  new Tie(() => all.delete(layOut)).join(scope);
}

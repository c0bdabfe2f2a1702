import { createComputed, createMemo, createSignal, mapArray, untrack, type Accessor, type JSX } from "solid-js";
import { CodeRecipe, isLazy } from "../../src/assets/anyAsset.js";
import { SLIVER } from "../../src/behaviors/timing.js";
import { refuse } from "../../src/core/checks.js";
import type { Engine } from "../../src/core/engine.js";
import type { Item } from "../../src/core/item.js";
import { element, provide } from "./elements.js";
import { LoadingGate, type LoadingViews } from "./gate.js";
import { useUpdate } from "./hooks.js";
import { usePlaceAmongItems } from "./mount.js";
import {
  checkTransition,
  createSceneStack,
  SceneContext,
  type SceneChange,
  type SceneControl,
  type SceneRun,
  type SceneStack,
  type SceneTable,
} from "./sceneStack.js";
import { Group, type GroupProps } from "./shapes.js";
import type { Transition } from "./transition.js";

export interface ScenesProps extends LoadingViews {
  /** The components, by name. One made by Solid's `lazy` is fetched when it is first needed. */
  scenes: SceneTable;
  /** The scene to begin with; a later change goes to that scene. Default: the first. */
  start?: string;
  /** For that scene's component. */
  startProps?: object;
  /** For every change that names none. Default: a cut. */
  transition?: Transition | false;
  /** Gets the control, before the first scene is made. */
  ref?: SceneControl | ((scenes: SceneControl) => void);
}

interface MountedScene {
  readonly run: SceneRun;
  readonly gate: LoadingGate;
  readonly item: Item;
  readonly element: JSX.Element;
}

/** The transition that is under way. */
interface Playing {
  readonly transition: Transition;
  readonly change: SceneChange;
  readonly fraction: Accessor<number>;
}

function isBeneath(runs: readonly SceneRun[], run: SceneRun, cover: "pauses" | "hides"): boolean {
  return runs.slice(runs.indexOf(run) + 1).some((above) => above[cover]);
}

function isSeen(runs: readonly SceneRun[], run: SceneRun): boolean {
  return runs.includes(run) && !isBeneath(runs, run, "hides");
}

function runsThrough({ from, to }: SceneChange, run: SceneRun): boolean {
  return [from, to].every((runs) => runs.includes(run) && !isBeneath(runs, run, "pauses"));
}

function mountScene(
  engine: Engine,
  props: ScenesProps,
  stack: SceneStack,
  playing: Accessor<Playing | undefined>,
  run: SceneRun,
): MountedScene {
  const gate = new LoadingGate(engine, props, () => (isLazy(run.Scene) ? [new CodeRecipe(run.Scene)] : []));
  const effect = createEffectOf(engine, playing, run);
  let item!: Item;
  const group = element<GroupProps>(
    Group,
    { name: `${run.name} scene`, visible: false, ref: (made) => (item = made) },
    {
      paused: () => !runsThrough(stack.change(), run),
      children: () => [gate.guard(() => stack.build(run)), effect()],
    },
  );
  return { run, gate, item, element: group };
}

/** An error that left a computation would stop all later changes of scene. */
function attempt(engine: Engine, make: () => JSX.Element): JSX.Element {
  try {
    return untrack(make);
  } catch (error) {
    engine.fail(error);
  }
}

function createEffectOf(engine: Engine, playing: Accessor<Playing | undefined>, run: SceneRun): () => JSX.Element {
  const effect = (): JSX.Element => {
    const now = playing();
    const entering = !!now && isSeen(now.change.to, run);
    return (
      now &&
      entering !== isSeen(now.change.from, run) &&
      attempt(engine, () => now.transition.effect?.(now.fraction, entering))
    );
  };
  return () => createMemo(effect) as unknown as JSX.Element;
}

/** Puts each scene where the change has got to. Those that it neither shows nor hides stay as they are. */
function pose(scenes: readonly MountedScene[], { from, to }: SceneChange, playing: Playing | undefined): void {
  for (const { run, item } of scenes) {
    const [was, willBe] = [isSeen(from, run), isSeen(to, run)];
    item.visible = was || (!!playing && willBe);
    if (playing && was !== willBe)
      attempt(item.node.engine, () => void playing.transition.pose?.(item, playing.fraction(), willBe));
  }
}

function resetPose({ item }: MountedScene): void {
  item.teleport(0, 0);
  item.opacity = 1;
  if (item.node.turnedOrScaled) Object.assign(item, { scale: 1, scaleX: 1, scaleY: 1, rotation: 0 });
}

function direct(engine: Engine, props: ScenesProps, stack: SceneStack): JSX.Element {
  const { change, finish } = stack;
  const [playing, setPlaying] = createSignal<Playing>();
  const [elapsed, setElapsed] = createSignal(0);
  const runs = (): SceneRun[] => [...new Set([...change().from, ...change().to])];
  const scenes = createMemo(mapArray(runs, (run) => mountScene(engine, props, stack, playing, run)));
  const loading = createMemo(
    () => scenes().find(({ run, gate }) => change().to.includes(run) && gate.isWaiting())?.gate,
  );

  createComputed(() => {
    const [now, waits] = [change(), loading()];
    untrack(() => {
      if (playing()?.change === now) return;
      const transition = now.transition ?? props.transition;
      const plays = !waits && !now.underWay && !!transition && transition.seconds > 0 && now.from.length > 0;
      scenes().forEach(resetPose);
      setElapsed(0);
      setPlaying(plays ? { transition, change: now, fraction: () => elapsed() / transition.seconds } : undefined);
      pose(scenes(), now, playing());
      if (waits || now.underWay) return;
      now.underWay = true;
      if (!plays) finish();
    });
  });
  useUpdate((dt) => {
    const now = playing();
    if (!now) return;
    if (elapsed() + dt >= now.transition.seconds - SLIVER) return finish();
    setElapsed(elapsed() + dt);
    if (playing() === now) pose(scenes(), now.change, now);
  });

  const cover = (now = playing()): JSX.Element => now && attempt(engine, () => now.transition.cover?.(now.fraction));
  const view = (gate = loading()): JSX.Element => gate && untrack(() => gate.view());
  return [
    () => scenes().map((scene) => scene.element),
    createMemo(() => cover()),
    createMemo(() => view()),
  ] as unknown as JSX.Element;
}

/** Shows one scene, or a stack of them, and changes between them with transitions. `useScenes()` gives the control. */
export function Scenes(props: ScenesProps): JSX.Element {
  const { engine } = usePlaceAmongItems("<Scenes>").node;
  const names = Object.keys(props.scenes ?? {});
  if (names.length === 0) refuse("<Scenes>", "scenes", props.scenes, "an object with a component for each name");
  checkTransition("<Scenes>", props.transition);
  const start = createMemo(() => props.start ?? names[0]!);
  const stack = createSceneStack(engine, () => props.scenes, start(), props.startProps);
  createComputed((mounted: boolean) => {
    const name = start();
    if (mounted) engine.call(engine.root.scope, () => stack.control.go(name, { props: props.startProps }), undefined);
    return true;
  }, false);
  if (typeof props.ref === "function") props.ref(stack.control);
  const children = (): JSX.Element => untrack(() => direct(engine, props, stack));
  return provide(SceneContext, stack.control, children);
}

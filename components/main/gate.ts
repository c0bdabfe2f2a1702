import {
  batch,
  createComponent,
  createComputed,
  createMemo,
  createRenderEffect,
  createResource,
  createSignal,
  getOwner,
  on,
  onCleanup,
  onMount,
  Suspense,
  untrack,
  useContext,
  type Accessor,
  type JSX,
} from "solid-js";
import type { AssetSource } from "../../src/assets/asset.js";
import type { Gate } from "../../src/assets/assetItem.js";
import { AssetGroup } from "../../src/assets/group.js";
import { AssetStore, Entry } from "../../src/assets/store.js";
import type { Engine } from "../../src/core/engine.js";
import { element, provide } from "./elements.js";
import { GateContext } from "./mountAsset.js";

/** What to show while assets load, or in their place if they fail. */
export interface LoadingViews {
  /** `progress` is a signal that rises from 0 to 1. */
  fallback?: JSX.Element | ((progress: Accessor<number>) => JSX.Element);
  /** Gets the first failure, once all loads have ended. Without it, each failure goes to `<Game onError>`. */
  error?: (error: Error, retry: () => void) => JSX.Element;
}

/** Whether the update under way is one of Solid's transitions, which marks the computations that it makes. */
function inTransition(): boolean {
  let marked = false;
  createComputed(() => (marked = "tState" in getOwner()!));
  return marked;
}

/** Holds children back until the listed assets, and then those that the children ask for, are in. */
export class LoadingGate implements Gate {
  /** Whether the children are held back: by the gate, or by a `lazy` component or a resource of their own. */
  readonly isWaiting: Accessor<boolean>;
  private readonly setWaiting: (waiting: boolean) => void;
  private readonly isOpen: Accessor<boolean>;
  private readonly setOpen: (open: boolean) => void;
  private readonly group: AssetGroup<Entry | number>;
  private readonly views: LoadingViews;
  private listed = 0;

  constructor(engine: Engine, views: LoadingViews, assets: Accessor<readonly AssetSource[]>) {
    [this.isOpen, this.setOpen] = createSignal(false);
    [this.isWaiting, this.setWaiting] = createSignal(false);
    this.views = views;
    const store = engine.service(AssetStore);
    this.group = new AssetGroup(engine, { failed: (error) => untrack(() => views.error) ?? store.report(error) });
    onCleanup(() => this.group.dispose());
    createComputed(
      on(assets, (sources, before) => {
        const list = (): void => batch(() => this.list(sources));
        // A transition, such as a router's, would wait for ever for the load that shuts the gate.
        if (before && inTransition()) onMount(list);
        else list();
      }),
    );
  }

  notice(entry: Entry): void {
    if (entry.asset || untrack(() => this.isOpen() && !this.isWaiting())) return;
    batch(() => {
      this.group.hold(entry, entry.source, entry.loader);
      this.setOpen(false);
    });
  }

  /** The children, or else `fallback`. */
  guard(children: () => JSX.Element, fallback: () => JSX.Element = () => undefined): JSX.Element {
    const outer = useContext(GateContext) as LoadingGate | undefined;
    const guarded = (): JSX.Element => {
      const mayBuild = createMemo((might: boolean) => might || this.isThrough, false);
      const built = createMemo(() => (mayBuild() ? children() : undefined));
      // After the children have been made, and so have asked for what they show.
      createComputed(() => {
        built();
        if (mayBuild() && !this.isOpen() && this.isThrough) untrack(() => this.open());
      });
      // <Suspense> also keeps hooks and effects waiting. This load never ends: it is called off, which takes no microtask.
      const isShut = (): boolean => !this.isOpen() || outer?.isOpen() === false;
      const [blocker] = createResource(createMemo(isShut), () => new Promise<void>(() => {}));
      createRenderEffect(() => blocker());
      return built as unknown as JSX.Element;
    };
    const standIn = (): JSX.Element => {
      this.setWaiting(true);
      onCleanup(() => this.setWaiting(false));
      return fallback();
    };
    // The fallback is not behind the gate: it would have to wait for itself.
    const behindGate = (): JSX.Element => provide<Gate>(GateContext, this, guarded);
    return element<Parameters<typeof Suspense>[0]>(
      Suspense,
      { children: undefined },
      { children: behindGate, fallback: standIn },
    );
  }

  /** The fallback, or the error view. */
  view(): JSX.Element {
    const { group, views } = this;
    const failure = createMemo(() => (views.error && group.pending === 0 ? group.errors[0] : undefined));
    // More may be asked for as the loading goes on, and a bar must not run backwards.
    const progress = createMemo((most: number) => Math.max(most, group.progress), 0);
    return createMemo(() => {
      const error = failure();
      const View = error ? (): JSX.Element => views.error!(error, () => group.retry()) : views.fallback;
      return typeof View === "function" ? createComponent(() => View(progress), {}) : View;
    }) as unknown as JSX.Element;
  }

  private get isThrough(): boolean {
    return this.group.pending === 0 && !(this.views.error && this.group.errors.length > 0);
  }

  private list(sources: readonly AssetSource[]): void {
    const { group } = this;
    const old = [...group.entries.keys()].filter((name) => !(name instanceof Entry));
    // The new before the old, so that what stays on the list is never without a user.
    for (const source of sources) group.hold(this.listed++, source);
    for (const name of old) group.drop(name);
    if (!this.isThrough) this.setOpen(false);
  }

  private open(): void {
    const { group } = this;
    group.update();
    this.setOpen(true);
    // What the items asked for is theirs to hold, and what failed may be asked for again.
    for (const [name, entry] of group.entries) if (name instanceof Entry || entry.error) group.drop(name);
  }
}

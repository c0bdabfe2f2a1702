import type { Engine } from "../core/engine.js";

/** No standard says that these must give the same in every engine, and they do not. */
const UNPORTABLE =
  "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log2 log10 log1p pow cbrt hypot";
const IN_MATH = /^(a?(sin|cos|tan)|atan2|exp|log|pow|hypot)$/;

/** A stack trace is dear, so in one step only this many calls of each function are traced. */
const MOST_TRACED = 32;
/** Code that is not the game's: a library's, or the runtime's own. */
const FOREIGN = /[\\/]node_modules[\\/]|[( ]node:/;

type Callable = (...parameters: unknown[]) => unknown;

function remedyFor(name: string): string {
  const [owner, key = ""] = name.split(".");
  if (key === "random") return "It differs from run to run. Use game.random.next().";
  if (owner !== "Math") return "It differs from run to run. Use game.time, or send the value in with game.dispatch.";
  const instead = IN_MATH.test(key) ? `Use math.${key}` : "Work it out with `math`";
  return `Its last digits differ between JavaScript engines. ${instead} from solid-playfield.`;
}

/** Stands in for the functions that break a replay, while one game steps. */
class Lookout {
  private readonly warned = new Set<string>();
  private readonly traced = new Map<string, number>();
  private readonly warnings: string[] = [];
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  during(work: () => void): void {
    const undoings = [
      ...["random", ...UNPORTABLE.split(" ")].map((key) => this.standIn(Math, key, `Math.${key}`)),
      this.standIn(performance, "now", "performance.now"),
      this.standIn(Date, "now", "Date.now"),
      this.standIn(globalThis, "Date", "new Date()"),
    ];
    try {
      work();
    } finally {
      for (const undo of undoings) undo();
      this.traced.clear();
      for (const warning of this.warnings.splice(0)) console.warn(warning);
    }
  }

  private standIn(owner: object, key: string, name: string): () => void {
    const original = Reflect.get(owner, key) as Callable;
    const wasOwn = Object.hasOwn(owner, key);
    const proxy: Callable = new Proxy(original, {
      apply: (_, self, parameters: unknown[]): unknown => {
        if (this.isWorthTracing(name)) this.blame(name, new Error());
        return Reflect.apply(original, self, parameters);
      },
      construct: (_, parameters: unknown[], Class): object => {
        if (parameters.length === 0 && this.isWorthTracing(name)) this.blame(name, new Error());
        return Reflect.construct(original, parameters, Class === proxy ? original : Class) as object;
      },
    });
    // A page may have frozen its globals.
    Reflect.set(owner, key, proxy);
    return () => {
      if (Reflect.get(owner, key) !== proxy) return;
      if (wasOwn) Reflect.set(owner, key, original);
      else Reflect.deleteProperty(owner, key);
    };
  }

  private isWorthTracing(name: string): boolean {
    if (!this.engine.stepping || this.warned.has(name)) return false;
    const count = this.traced.get(name) ?? 0;
    this.traced.set(name, count + 1);
    return count < MOST_TRACED;
  }

  /** The first frame of the trace is the stand-in's own. */
  private blame(name: string, { stack = "" }: Error): void {
    const [here = "", caller = ""] = stack.split("\n").filter((line) => /:\d+:\d+\)?$/.test(line));
    // The engine's own source, where it is not a package, lies around this file.
    const home = /([^\s(@]*)src[\\/]replay[\\/]impurity/.exec(here)?.[1];
    const isOurs = home !== undefined && ["src", "components"].some((folder) => caller.includes(home + folder));
    if (isOurs || FOREIGN.test(caller)) return;
    this.warned.add(name);
    const { scope, steps } = this.engine;
    const by = scope?.node.parent ? ` by ${scope.node.toString()}` : "";
    this.warnings.push(
      `${name} was called${by} in step ${steps}, so a replay may differ. ${remedyFor(name)}\n${caller}`.trimEnd(),
    );
  }
}

/** In debug mode, warns once of each such function that the game's own code calls during a step. */
export function watchForImpurity(engine: Engine): void {
  const step = engine.step.bind(engine);
  engine.step = (): void => (engine.settings.debug ? engine.service(Lookout).during(step) : step());
}

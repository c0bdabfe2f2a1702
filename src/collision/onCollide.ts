import type { Engine } from "../core/engine.js";
import type { Collider } from "./collider.js";
import { inOrder, Touch } from "./contacts.js";

/** Two colliders that overlap, of which at least one has an `onCollide`. `first` is that of `a`. */
export class Question extends Touch {
  readonly first: Collider;
  readonly second: Collider;
  /** `"stop"` where a collider had stopped before its turn came: such a contact neither begins nor ends. */
  verdict: "ignore" | "stop" | undefined = undefined;

  constructor(first: Collider, second: Collider) {
    super(first.participant!, second.participant!);
    this.first = first;
    this.second = second;
  }
}

/** Calls the handlers by falling priority, and then in mount order. */
export function askHandlers(engine: Engine, questions: Question[]): void {
  const turns = questions
    .sort(inOrder)
    .flatMap((question) => [
      [question, question.first, question.second] as const,
      [question, question.second, question.first] as const,
    ]);
  const stopped = new Set<Collider>();
  for (const [question, own, theirs] of turns.sort(([, one], [, other]) => other.rank - one.rank)) {
    const { node, handler } = own;
    if (stopped.has(own)) question.verdict ??= "stop";
    if (!handler || !node || !theirs.node || question.verdict) continue;
    const event = {
      ...question.contact(own === question.first ? 1 : -1),
      item: node.item,
      other: theirs.node.item,
      otherLayer: theirs.layerName,
      time: engine.time,
      dt: engine.dt,
    };
    const ask = (): void => {
      const answer = handler(event);
      if (answer === "ignore") question.verdict = answer;
      if (answer === "stop") stopped.add(own);
    };
    engine.call(node.scope, ask, undefined);
  }
}

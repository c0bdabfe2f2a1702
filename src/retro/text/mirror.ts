import { LateTasks, Task } from "../../core/tasks.js";
import { Tie } from "../../core/scope.js";
import { UNNAMED } from "../../core/sceneNode.js";
import type { Surface } from "../../input/domEvents.js";
import { SpokenRows } from "./spokenRows.js";
import type { TextScreenItem } from "./textScreenItem.js";

const UNSEEN =
  "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre;pointer-events:none";

/** A screen that keeps changing is mirrored this often a second, once it has used up a burst of updates. */
const UPDATES_A_SECOND = 2;
const BURST = 8;

/** Keeps an item's text in the page, out of sight, with an element for each row that has any. */
class Mirror {
  readonly #element = document.createElement("div");
  readonly #rows = this.#element.appendChild(document.createElement("div"));
  readonly #log = this.#element.appendChild(document.createElement("div"));
  readonly #text = new SpokenRows();
  #lines: readonly string[] = [];
  #allowance = BURST;
  readonly #item: TextScreenItem;

  constructor(item: TextScreenItem, parent: Element) {
    this.#item = item;
    this.#element.style.cssText = UNSEEN;
    this.#element.setAttribute("role", "group");
    this.#log.setAttribute("aria-live", "polite");
    parent.append(this.#element);
    new Tie(() => this.#element.remove()).join(item.node.scope);
  }

  step(dt: number): void {
    this.#allowance = Math.min(BURST, this.#allowance + dt * UPDATES_A_SECOND);
    this.follow();
  }

  follow(): void {
    const { node, screen, label } = this.#item;
    const element = this.#element;
    const hidden = !node.attached || !node.seen;
    const name = label || (node.name !== UNNAMED && node.name) || "Text screen";
    if (element.hidden !== hidden) element.hidden = hidden;
    if (element.getAttribute("aria-label") !== name) element.setAttribute("aria-label", name);
    // No step adds to the allowance during a pause, and the last words before it must not be missing.
    if (hidden || (this.#allowance < 1 && node.engine.running && !node.frozen)) return;
    if (!this.#text.take(screen.overlay.over(screen, false), screen.columns)) return;
    this.#allowance = Math.max(0, this.#allowance - 1);
    this.#show(this.#text.rows.filter(Boolean));
  }

  #show(lines: readonly string[]): void {
    const { children } = this.#rows;
    while (children.length > lines.length) children[lines.length]!.remove();
    lines.forEach((line, index) => {
      if (line !== this.#lines[index]) (children[index] ?? this.#addRow()).textContent = line;
    });
    // A line that has only scrolled is not new, and neither is the start of one that is being typed.
    const fresh = this.#item.announce ? lines.filter((line) => !this.#lines.includes(line)) : [];
    const isTyping = this.#item.screen.prompts > 0 && fresh.length === 1 && lines.length === this.#lines.length;
    if (fresh.length > 0 && !isTyping) this.#log.textContent = fresh.join("\n");
    this.#lines = lines;
  }

  #addRow(): Element {
    return this.#rows.appendChild(document.createElement("div"));
  }
}

/** Lets a screen reader read the item, for as long as it is mounted. */
export function mirrorText(item: TextScreenItem, { mirrors, followers }: Surface): void {
  const { node } = item;
  const { engine, scope } = node;
  const mirror = new Mirror(item, mirrors.parentElement!);
  const follow = (): void => void (node.disposed || mirror.follow());
  new Task(engine.service(LateTasks).watches, node.serial, item, (_, dt) => mirror.step(dt)).join(scope);
  engine.host.settle(follow);
  followers.add(follow);
  new Tie(() => followers.delete(follow)).join(scope);
}

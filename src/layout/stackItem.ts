import * as check from "../core/checks.js";
import type { Box } from "../core/geometry.js";
import { AUTO, Item } from "../core/item.js";
import { Matrix } from "../core/matrix.js";
import type { SceneNode } from "../core/sceneNode.js";
import { LateTasks, Task } from "../core/tasks.js";

const ALIGNS = ["start", "center", "end"] as const;
/** Where children stand across a row or column. The start is the left, or the top. */
export type StackAlign = (typeof ALIGNS)[number];

/** A mask is a node, but no part of the picture. */
function placedChildren(node: SceneNode): SceneNode[] {
  return node.children.filter((child) => child.kind.name !== "Mask");
}

/** The room that a node takes, around its position. One with no size of its own takes that of its children. */
function measure(node: SceneNode): Box {
  if (node.item instanceof StackItem) node.item.childrenPlaced();
  const box = node.boxInto({ x: 0, y: 0, width: 0, height: 0 });
  const parts = box.width + box.height > 0 ? [] : placedChildren(node);
  parts.forEach((child, index) => {
    const part = measure(child);
    const [x, y] = [part.x + child.x, part.y + child.y];
    if (index === 0) return void Object.assign(box, part, { x, y });
    box.width = Math.max(box.x + box.width, x + part.width) - (box.x = Math.min(box.x, x));
    box.height = Math.max(box.y + box.height, y + part.height) - (box.y = Math.min(box.y, y));
  });
  // Not its rotation: a spinning icon must not push its neighbours about.
  return new Matrix().set(node.scale * node.scaleX, 0, 0, node.scale * node.scaleY, 0, 0).enclose(box);
}

/** A `<Row>` or a `<Column>`: it sets its children's `x` and `y`, and takes their size unless it is given one. */
export class StackItem extends Item {
  private spacing = 8;
  private margin = 0;
  private side: StackAlign = "center";

  /** @internal */
  constructor(node: SceneNode) {
    super(node);
    this.fill = "transparent";
    // A child's size can change on any step, and tells nobody.
    new Task(node.engine.service(LateTasks).layout, node.serial, this, () => this.layOut()).join(node.scope);
  }

  get gap(): number {
    return this.spacing;
  }
  set gap(value: number) {
    this.spacing = check.finite(this.node, "gap", value);
    this.layOut();
  }

  get padding(): number {
    return this.margin;
  }
  set padding(value: number) {
    this.margin = check.atLeast(0, this.node, "padding", value);
    this.layOut();
  }

  get align(): StackAlign {
    return this.side;
  }
  set align(value: StackAlign) {
    this.side = check.oneOf(ALIGNS, this.node, "align", value);
    this.layOut();
  }

  /** @internal */
  override childrenPlaced(): void {
    this.layOut();
  }

  /** @internal */
  protected override layOut(): void {
    const { node, spacing, margin } = this;
    const children = placedChildren(node);
    const isRow = node.kind.name === "Row";
    const [along, across] = isRow ? (["width", "height"] as const) : (["height", "width"] as const);
    const boxes = children.map(measure);
    const length = boxes.reduce((sum, box) => sum + box[along], spacing * Math.max(0, boxes.length - 1));
    const breadth = boxes.reduce((most, box) => Math.max(most, box[across]), 0);
    const size = {
      width: this.givenWidth === AUTO ? (isRow ? length : breadth) + 2 * margin : this.givenWidth,
      height: this.givenHeight === AUTO ? (isRow ? breadth : length) + 2 * margin : this.givenHeight,
    };
    this.setBox(size.width, size.height);

    let reached = (size[along] - length) / 2;
    boxes.forEach((box, index) => {
      const aside = margin + ((size[across] - 2 * margin - box[across]) * ALIGNS.indexOf(this.side)) / 2;
      const [fromLeft, fromTop] = isRow ? [reached, aside] : [aside, reached];
      const rise = node.engine.settings.yAxis === "up" ? size.height - fromTop - box.height : fromTop;
      children[index]!.item.teleport(node.left + fromLeft - box.x, node.top + rise - box.y);
      reached += box[along] + spacing;
    });
  }
}

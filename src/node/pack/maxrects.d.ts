// The package's main file exports nothing under Node and sets a global instead, and its module build has no types.
declare module "maxrects-packer/dist/maxrects-packer.mjs" {
  export class Rectangle {
    constructor(width: number, height: number);
    x: number;
    y: number;
    /** As it lies, turned or not. */
    width: number;
    height: number;
    rot: boolean;
    allowRotation: boolean | undefined;
  }

  export class MaxRectsBin {
    constructor(width: number, height: number, padding: number, options: Record<"smart" | "pot" | "square", boolean>);
    freeRects: Rectangle[];
    /** Moves `box` into place, or gives nothing if there is no room. */
    add(box: Rectangle): Rectangle | undefined;
  }
}

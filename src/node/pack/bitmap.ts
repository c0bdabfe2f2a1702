/** RGBA, row by row from the top. */
export interface Bitmap {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function blank(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8Array(width * height * 4) };
}

export function crop(image: Bitmap, { x, y, width, height }: Box): Bitmap {
  const part = blank(width, height);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * image.width + x) * 4;
    part.data.set(image.data.subarray(start, start + width * 4), row * width * 4);
  }
  return part;
}

/** The box round all that is not wholly transparent. Of a blank image one pixel is kept, as a region has a size. */
export function visibleBox({ width, height, data }: Bitmap): Box {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[(y * width + x) * 4 + 3] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  if (right < 0) return { x: 0, y: 0, width: 1, height: 1 };
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Copies `image` to `x`, `y`, a quarter turn anticlockwise if `rotated`, and repeats its edge `extrude` pixels out. */
export function stamp(page: Bitmap, image: Bitmap, x: number, y: number, rotated: boolean, extrude: number): void {
  const [width, height] = rotated ? [image.height, image.width] : [image.width, image.height];
  for (let row = -extrude; row < height + extrude; row++) {
    const v = Math.max(0, Math.min(row, height - 1));
    for (let column = -extrude; column < width + extrude; column++) {
      const u = Math.max(0, Math.min(column, width - 1));
      const from = (rotated ? u * image.width + (image.width - 1 - v) : v * image.width + u) * 4;
      const to = ((y + row) * page.width + x + column) * 4;
      for (let channel = 0; channel < 4; channel++) page.data[to + channel] = image.data[from + channel]!;
    }
  }
}

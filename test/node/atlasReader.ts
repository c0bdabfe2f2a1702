// A reader written from the format's rules, which shares nothing with the packer or the loader.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";

export function readAtlas(path) {
  const [pages, regions] = [[], []];
  let current;
  for (const line of readFileSync(path, "utf8").split("\n")) {
    const [key, values] = line.split(":").map((part) => part.trim());
    if (key === "") current = undefined;
    else if (values) current[key] = values.split(",").map((value) => (isNaN(value) ? value.trim() : Number(value)));
    else if (current) regions.push((current = { name: key, page: pages.at(-1) }));
    else pages.push((current = { name: key, image: PNG.sync.read(readFileSync(join(dirname(path), key))) }));
  }
  return { pages, regions, labels: regions.map(({ name, index }) => (index[0] < 0 ? name : `${name}#${index}`)) };
}

export function pixelAt({ width, data }, x, y) {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** The region's pixel as it is drawn: turned back clockwise, with what was trimmed left clear. */
export function drawnAt({ page, rotate, xy, size, orig, offset }, x, y) {
  const [u, v] = [x - offset[0], y - (orig[1] - offset[1] - size[1])];
  if (u < 0 || v < 0 || u >= size[0] || v >= size[1]) return [0, 0, 0, 0];
  const [across, down] = rotate[0] === "true" ? [v, size[0] - 1 - u] : [u, v];
  return pixelAt(page.image, xy[0] + across, xy[1] + down);
}

/** The region's place on its page. */
export function footprint({ rotate, xy: [x, y], size }) {
  const [width, height] = rotate[0] === "true" ? size.toReversed() : size;
  return { x, y, width, height };
}

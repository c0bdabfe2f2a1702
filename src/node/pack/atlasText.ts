import type { Page } from "./layout.js";
import type { Region } from "./regions.js";

export function pageName(sheet: string, page: number): string {
  return page === 0 ? `${sheet}.png` : `${sheet}-${page + 1}.png`;
}

/** In the older of libGDX's two syntaxes, which every reader of the format knows. */
export function writeAtlas(sheet: string, pages: readonly Page[], regions: readonly Region[]): string {
  const blocks = pages.map(({ width, height, places }, page) => {
    const lines = [pageName(sheet, page), `size: ${width}, ${height}`];
    lines.push("format: RGBA8888", "filter: Nearest, Nearest", "repeat: none");
    for (const { name, index, patch, split, pad, orig, offset } of regions) {
      const place = places.get(patch);
      if (!place) continue;
      const size = [patch.image.width, patch.image.height];
      const fields = {
        rotate: [place.rotated],
        xy: [place.x, place.y],
        size,
        split,
        pad,
        orig,
        offset,
        index: [index],
      };
      lines.push(name);
      for (const [key, values] of Object.entries(fields)) if (values) lines.push(`  ${key}: ${values.join(", ")}`);
    }
    return `\n${lines.join("\n")}\n`;
  });
  return blocks.join("");
}

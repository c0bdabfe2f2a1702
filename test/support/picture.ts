import { start } from "./start.js";

export const [BLACK, WHITE, RED, GREEN, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** A screenshot, with ways to read it. */
export async function pictureOf(game) {
  const { width, height, data } = await game.screenshot();
  const rgba = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
  const reds = data.filter((_, index) => index % 4 === 0);
  const inked = [...reds.keys()].filter((index) => reds[index] > 127);
  const span = (values) => [Math.min(...new Set(values)), Math.max(...new Set(values)) + 1];
  const [[left, right], [top, bottom]] = [
    span(inked.map((i) => i % width)),
    span(inked.map((i) => Math.floor(i / width))),
  ];
  return {
    width,
    height,
    data,
    rgba,
    at: (x, y) => rgba(x, y).slice(0, 3),
    /** Of white on black: the pixels' worth that is covered, how many are partly so, and the box around them. */
    area: reds.reduce((sum, red) => sum + red / 255, 0),
    softPixels: reds.filter((red) => red > 10 && red < 245).length,
    ink: { left, right, top, bottom },
  };
}

/** A black game of 100 x 100, and its first picture. */
export async function draw(scene, options = {}) {
  const play = await start(scene, { width: 100, height: 100, background: "black", ...options });
  return { play, look: () => pictureOf(play.game), ...(await pictureOf(play.game)) };
}

/** The URL of a PNG whose rows hold these CSS colours. */
export function imageOf(rows) {
  const canvas = Object.assign(document.createElement("canvas"), { width: rows[0].length, height: rows.length });
  const context = canvas.getContext("2d");
  rows.forEach((row, y) => row.forEach((color, x) => ((context.fillStyle = color), context.fillRect(x, y, 1, 1))));
  return canvas.toDataURL();
}

/** The most that two colours differ in any channel. */
export const difference = (one, other) => Math.max(...one.map((channel, index) => Math.abs(channel - other[index])));

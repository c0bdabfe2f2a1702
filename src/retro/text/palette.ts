import { clamp, cos, radians, sin } from "../../core/math/index.js";

const SATURATION = 0.175;
/** In degrees round the colour wheel: where hue 1 is, and how far each hue is from the last. */
const FIRST_HUE = 303;
const HUE_STEP = 26.8;

function toRgb(color: number): number {
  const hue = color >> 4;
  const y = (color & 15) / 15;
  const angle = radians(FIRST_HUE + HUE_STEP * (hue - 1));
  const i = hue && SATURATION * cos(angle);
  const q = hue && SATURATION * sin(angle);
  const channels = [y + 0.956 * i + 0.621 * q, y - 0.272 * i - 0.647 * q, y - 1.107 * i + 1.705 * q];
  return channels.reduce((rgb, level) => (rgb << 8) | Math.round(255 * clamp(level, 0, 1)), 0);
}

/** The 256 colours as 0xRRGGBB, by colour byte: the hue is its high nibble (0 is grey), and the luminance its low one. */
export const PALETTE: readonly number[] = /* @__PURE__ */ Array.from({ length: 256 }, (_, color) => toRgb(color));

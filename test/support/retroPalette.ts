/** The 256 colours as 0xRRGGBB, worked out apart from the package: YIQ with the hue as an angle. */
export const PALETTE_BY_FORMULA = Array.from({ length: 256 }, (_, color) => {
  const angle = ((303 + 26.8 * ((color >> 4) - 1)) * Math.PI) / 180;
  const [i, q] = color < 16 ? [0, 0] : [0.175 * Math.cos(angle), 0.175 * Math.sin(angle)];
  const y = (color & 15) / 15;
  return [y + 0.956 * i + 0.621 * q, y - 0.272 * i - 0.647 * q, y - 1.107 * i + 1.705 * q]
    .map((level) => Math.round(255 * Math.min(1, Math.max(0, level))))
    .reduce((rgb, level) => 256 * rgb + level);
});

export const channelsOf = (rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

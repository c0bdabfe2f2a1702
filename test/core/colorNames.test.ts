import names from "color-name";
import { expect, it } from "vitest";
import { parseColor } from "../../src/core/color.js";

it("knows every named colour of CSS", () => {
  for (const [name, [red, green, blue]] of Object.entries(names)) {
    expect([name, parseColor("", "", name.toUpperCase())]).toEqual([
      name,
      0xff000000 + 0x10000 * red + 0x100 * green + blue,
    ]);
  }
});

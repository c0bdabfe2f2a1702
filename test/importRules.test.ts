import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, it } from "vitest";

// These files are not on disk, so the rules that need types cannot see them.
const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

it.each([
  ["src/input/a.ts", "solid-js", false],
  ["src/render/a.ts", "solid-js/web", false],
  ["src/input/a.ts", "../../components/main/context.js", false],
  ["src/collision/a.ts", "../render/pen.js", false],
  ["src/core/a.ts", "../input/queue.js", false],
  ["src/core/math/a.ts", "../../input/queue.js", false],
  ["examples/game/a.tsx", "../../src/core/item.js", false],
  ["src/core/math/a.ts", "../checks.js", true],
  ["src/input/a.ts", "../core/item.js", true],
  ["examples/game/a.tsx", "solid-playfield/testing", true],
])("%s may import %s: %s", async (filePath, module, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from "${module}";`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ["no-restricted-imports"]);
});

// Runs just before solid-refresh's transform, which finds a module's components and contexts for our runtime.
import type * as Babel from "@babel/core";
import type { NodePath, PluginObj, types } from "@babel/core";

const ROOT = "PlayfieldRoot";
const DEFAULT = "PlayfieldDefault";

/** The call, if the statement is `render(() => …, target)` with Solid's `render`. */
function renderCall(statement: NodePath<types.Statement>): types.CallExpression | undefined {
  if (!statement.isExpressionStatement()) return undefined;
  const call = statement.get("expression");
  if (!call.isCallExpression() || !call.get("callee").referencesImport("solid-js/web", "render")) return undefined;
  const [scene, target, ...rest] = call.get("arguments");
  const isPlain = (scene?.isArrowFunctionExpression() || scene?.isIdentifier()) && target?.isExpression();
  return isPlain && rest.length === 0 ? call.node : undefined;
}

/**
 * Makes a component of what an entry file renders, and renders it only once, so that the file is swapped like any other.
 * A file with other statements is left alone: running them again could, say, add a listener twice.
 */
function keepRendered({ template, types: t }: typeof Babel, program: NodePath<types.Program>): void {
  const [statement, ...others] = program.get("body").filter((one) => !one.isDeclaration());
  const call = statement && others.length === 0 ? renderCall(statement) : undefined;
  if (!call) return;
  const [scene, target] = call.arguments as [types.Expression, types.Expression];
  const name = t.jsxIdentifier(t.isIdentifier(scene) ? scene.name : ROOT);
  if (t.isIdentifier(scene) && !/^[A-Z]/.test(scene.name)) return;
  const element = t.jsxElement(t.jsxOpeningElement(name, [], true), null, []);
  const rendering = template.statement.ast`
    ((data, target) => {
      if (data.renderedInto === target) return;
      data.unrender?.();
      data.unrender = ${call.callee}(() => ${element}, target);
      data.renderedInto = target;
    })(import.meta.hot.data, ${target});`;
  const root = t.isIdentifier(scene) ? [] : [template.statement.ast`const ${t.identifier(ROOT)} = ${scene};`];
  statement!.replaceWithMultiple([...root, rendering]);
}

/** A component is known by its name, so `export default () => …` is given one. */
function nameDefaultExport({ template, types: t }: typeof Babel, program: NodePath<types.Program>): void {
  const statement = program.get("body").find((one) => one.isExportDefaultDeclaration());
  const exported = statement?.node.declaration;
  if (!t.isArrowFunctionExpression(exported) && !(t.isFunctionDeclaration(exported) && !exported.id)) return;
  statement!.replaceWithMultiple([
    template.statement.ast`const ${t.identifier(DEFAULT)} = ${t.toExpression(exported)};`,
    t.exportDefaultDeclaration(t.identifier(DEFAULT)),
  ]);
}

/** A variable of the module would be two, if some of its components stayed with the old code. */
function hasVariables(program: NodePath<types.Program>): boolean {
  return Object.values(program.scope.bindings).some(
    ({ kind, path }) => kind !== "const" && path.isVariableDeclarator(),
  );
}

/** Has each `<Game>` record, unless it says itself whether to. */
function recordGames({ types: t }: typeof Babel, program: NodePath<types.Program>): void {
  program.traverse({
    JSXOpeningElement(element) {
      const { attributes } = element.node;
      const isSet = attributes.some((one) => t.isJSXAttribute(one) && one.name.name === "record");
      if (!isSet && element.get("name").referencesImport("solid-playfield", "Game"))
        attributes.unshift(t.jsxAttribute(t.jsxIdentifier("record")));
    },
  });
}

export function prepareForSwapping(babel: typeof Babel, { replays }: { replays: boolean }): PluginObj {
  return {
    name: "solid-playfield:hot",
    visitor: {
      Program(program, { file }) {
        if (replays) recordGames(babel, program);
        const comments = (file.ast.comments ??= []);
        if (comments.some(({ value }) => /^\s*@refresh (skip|reload)\s*$/.test(value))) return;
        if (!hasVariables(program)) comments.push({ type: "CommentLine", value: "@refresh granular" });
        keepRendered(babel, program);
        nameDefaultExport(babel, program);
        program.pushContainer("body", babel.template.statement.ast`import.meta.hot.data.moduleUrl = import.meta.url;`);
      },
    },
  };
}

import ts from "typescript";
import { expect, it } from "vitest";
import { version } from "solid-playfield";
import manifest from "../../package.json";

const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([path, target]) => [path, target.default.replace("dist/", "").replace(/js$/, "ts")]);
const program = ts.createProgram(
  entryPoints.map(([, file]) => file),
  { module: ts.ModuleKind.Preserve, types: [] },
);
const checker = program.getTypeChecker();

it.each(entryPoints)("%s exports what it has promised, types included", (_, file) => {
  const describe = (symbol) => {
    const isType = symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    const target = checker.getAliasedSymbol(symbol);
    const members = target.flags & ts.SymbolFlags.ValueModule ? checker.getExportsOfModule(target) : [];
    return [isType ? `type ${symbol.name}` : symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)];
  };
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  expect(symbols.flatMap(describe).sort()).toMatchSnapshot();
});

it("knows its version", () => expect(version).toBe(manifest.version));

// What the compiler knows of the public API.
import { readFileSync } from "node:fs";
import ts from "typescript";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const folders = Object.values(exports).flatMap(({ types }) => /components\/(\w+)\//.exec(types)?.[1] ?? []);
const indexOf = (folder) => `components/${folder}/index.ts`;

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const program = ts.createProgram(folders.map(indexOf), ts.parseJsonConfigFileContent(config, ts.sys, ".").options);
export const checker = program.getTypeChecker();

export const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
export const isForeign = (node) => node.getSourceFile().isDeclarationFile;
export const isOurs = (symbol) => symbol.declarations?.some((node) => !isForeign(node)) ?? false;
export const isType = (symbol) => (symbol.flags & ts.SymbolFlags.Type) !== 0;

/** Each has its `name`, its `symbol`, and whether it is `typeOnly`, as a class is that users never construct. */
export function exportsOf(module) {
  const values = new Set(checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name));
  return checker
    .getExportsOfModule(module)
    .map((alias) => ({ name: alias.name, alias, symbol: resolved(alias), typeOnly: !values.has(alias.name) }))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

export const entryPoints = folders.map((folder) => ({
  folder,
  specifier: folder === "main" ? "solid-playfield" : `solid-playfield/${folder}`,
  exports: exportsOf(checker.getSymbolAtLocation(program.getSourceFile(indexOf(folder)))),
}));

const oneLine = (text) => text.replace(/\s*\n\s*/g, " ").trim();

/** The doc comment of one declaration. */
export function commentOn(node) {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  return oneLine(ts.getTextOfJSDocComment(doc?.comment) ?? "").replace(/\{@link ([\w.]+)\s*\}/g, "`$1`");
}

/** The doc comment that an editor shows for a member, which may be that of the member that it overrides. */
export function commentOf(member) {
  const own = member.declarations?.map(commentOn).find(Boolean);
  // What a base says of a field, such as the kinds of asset, is untrue of one that is a single string.
  if (!own && checker.getTypeOfSymbol(member).isStringLiteral()) return "";
  return own ?? oneLine(ts.displayPartsToString(member.getDocumentationComment(checker)));
}

export function isHidden(node) {
  const isPrivate = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    isPrivate !== 0 ||
    node.name?.kind === ts.SyntaxKind.PrivateIdentifier ||
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal")
  );
}

export function isReadOnly({ flags, declarations: [node] = [] }) {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor);
  return node !== undefined && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) !== 0;
}

export function membersOf(type) {
  return checker.getPropertiesOfType(type).filter((member) => !member.declarations?.some(isHidden));
}

/** The named types of ours that a piece of syntax mentions. */
export function typesIn(node, found = new Set()) {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isExpressionWithTypeArguments(node) && node.expression;
  // Syntax that the checker has made up is in no file, and carries its symbols.
  const symbol = name && (name.symbol ?? (name.pos >= 0 && checker.getSymbolAtLocation(name)));
  if (symbol && isOurs(resolved(symbol)) && !(symbol.flags & ts.SymbolFlags.TypeParameter)) found.add(resolved(symbol));
  node.forEachChild((child) => void typesIn(child, found));
  return found;
}

/** What a type is built on: the types that it extends, or that an alias joins or narrows, without their arguments. */
export function basesOf(symbol) {
  const heads = (node) => {
    if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(heads);
    const name = node.typeName ?? node.expression;
    const base = name && resolved(checker.getSymbolAtLocation(name));
    if (!base) return [];
    return isOurs(base) ? [base] : (node.typeArguments?.slice(0, 1).flatMap(heads) ?? []);
  };
  return symbol.declarations.flatMap((node) => {
    if (ts.isTypeAliasDeclaration(node)) return heads(node.type);
    const extended = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return extended?.types.flatMap(heads) ?? [];
  });
}

export function placeOf(node) {
  const file = node.getSourceFile();
  const path = file.fileName.replace(/^.*\/(?=(src|components)\/)/, "");
  return `${path}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

// A game's minifier cannot know which property names are the engine's own business, and they weigh on
// a small game. The compiler does know, so the build shortens them; source maps lead back.
import ts from "typescript";

/** Called by name from outside, with no trace of it in the source. */
const PROTOCOLS = ["toString", "toJSON", "valueOf", "then", "handleEvent"];
const LETTERS = "etnrisoulcfdhpmgvbkwyxjqzETNRISOULCFDHPMGVBKWYXJQZ";

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isClassMember = (node) => ts.isClassLike(node.parent) && isOurs(node);
const isPrivate = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
const isInternal = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");

/** For an identifier that names a property: its declarations, which are none where the compiler cannot tell. */
function declarationsOf(checker, name) {
  const { parent } = name;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken) {
    if ((parent.propertyName ?? parent.name) !== name) return undefined;
    return checker.getTypeAtLocation(parent.parent).getProperty(name.text)?.declarations ?? [];
  }
  if (parent.name !== name) return undefined;
  if (ts.isPropertyAccessExpression(parent)) return checker.getSymbolAtLocation(name)?.declarations ?? [];
  return ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isObjectLiteralElement(parent)
    ? [parent]
    : undefined;
}

/** The members, inherited ones too, of the classes that an entry point exports. */
function publicMembers(checker, entryPoints) {
  return entryPoints
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file)))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter((symbol) => symbol.flags & ts.SymbolFlags.Class)
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .filter(({ declarations }) => !declarations.some((node) => isPrivate(node) || isInternal(node)))
    .map((symbol) => symbol.name);
}

/**
 * Each identifier to shorten, with its new name. A private or protected member always is. Any other class member is
 * if it is not public API, and its name means nothing else anywhere: no string, no key of an interface or an object.
 */
function planNames(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOurs);
  const entryPoints = files.filter(({ fileName }) => /components\/\w+\/index\.ts$/.test(fileName));
  const kept = new Set([...PROTOCOLS, ...publicMembers(checker, entryPoints)]);
  const members = [];
  const visit = (node) => {
    const declarations = ts.isIdentifier(node) ? declarationsOf(checker, node) : undefined;
    if (declarations?.length && declarations.every(isClassMember)) members.push([node, declarations.every(isPrivate)]);
    else if (declarations || ts.isStringLiteralLike(node)) kept.add(node.text);
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);

  const chosen = members.filter(([name, hidden]) => hidden || !kept.has(name.text)).map(([name]) => name);
  const uses = new Map();
  for (const { text } of chosen) uses.set(text, (uses.get(text) ?? 0) + 1);
  const free = ["", ...LETTERS].flatMap((first) => [...LETTERS].map((last) => first + last));
  const unused = free.filter((name) => !kept.has(name));
  const commonestFirst = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a));
  const short = new Map(commonestFirst.map((name, rank) => [name, unused[rank]]));
  return new Map(chosen.map((name) => [name, short.get(name.text)]));
}

/** A transformer for `program.emit`. */
export function shortenNames(program) {
  const plan = planNames(program);
  return (context) => {
    const { factory } = context;
    const visit = (node) => {
      if (plan.has(node)) return ts.setSourceMapRange(factory.createIdentifier(plan.get(node)), node);
      if (ts.isBindingElement(node) && plan.has(node.name)) {
        const initializer = ts.visitNode(node.initializer, visit);
        return factory.updateBindingElement(node, undefined, visit(node.name), node.name, initializer);
      }
      return ts.visitEachChild(node, visit, context);
    };
    return visit;
  };
}

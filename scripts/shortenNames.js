// A game's minifier cannot know which property names are the engine's own business, and they weigh on
// a small game. The compiler does know, so the build shortens them; source maps lead back.
import ts from "typescript";

/** Called by name from outside, with no trace of it in the source. */
const PROTOCOLS = ["toString", "toJSON", "valueOf", "then", "handleEvent"];
const LETTERS = "etnrisoulcfdhpmgvbkwyxjqzETNRISOULCFDHPMGVBKWYXJQZ";

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isClassMember = (node) => ts.isClassLike(node.parent) && isOurs(node);
const isPrivate = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
const isProtected = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected) !== 0;
const isInternal = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");

/** A string that is only compared with some object's `state` names no member. */
const isStateTest = ({ parent }) =>
  ts.isBinaryExpression(parent) && ts.isPropertyAccessExpression(parent.left) && parent.left.name.text === "state";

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

/** What nearly every game carries. Its names go before those of the parts that few do. */
const EVERY_GAME = /\/(src\/(core|input|collision|render)|components\/main)\/\w+\.ts$/;
const weightOf = (use) => (EVERY_GAME.test(use.getSourceFile().fileName) ? 1000 : 1);

/** Members of those classes that no interface describes, so that they can be shortened whatever else has their names. */
const HOMONYMS = [
  ..."buttons capabilities cause changed edit effects flush idle itemCount listed live".split(" "),
  ..."queue records resize scope serial settings shapeVersion slot states updates used".split(" "),
];
const isOverride = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Override) !== 0;

function isHomonym(member) {
  if (!HOMONYMS.includes(member.name.text)) return false;
  const { fileName } = member.getSourceFile();
  if (EVERY_GAME.test(fileName) || !isOverride(member)) return EVERY_GAME.test(fileName);
  throw new Error(`${fileName} overrides ${member.name.text}. Take that name out of HOMONYMS.`);
}

/** Names that no class has together share a short one, since what repeats compresses best. The commonest choose first. */
function allotNames(uses, classes, kept) {
  const counts = new Map();
  for (const use of uses) counts.set(use.text, (counts.get(use.text) ?? 0) + weightOf(use));
  const candidates = ["", ...LETTERS].flatMap((first) => [...LETTERS].map((last) => first + last));
  const short = new Map();
  for (const name of [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a))) {
    const neighbours = classes.filter((names) => names.includes(name)).flat();
    const taken = new Set(neighbours.map((other) => short.get(other)));
    short.set(
      name,
      candidates.find((candidate) => !taken.has(candidate) && !kept.has(candidate)),
    );
  }
  return short;
}

/**
 * Each identifier to shorten, with its new name. A private member always is. Any other class member is
 * if it is not public API, and its name means nothing else anywhere: no string, no key of an interface or an object.
 */
function planNames(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOurs);
  const entryPoints = files.filter(({ fileName }) => /components\/\w+\/index\.ts$/.test(fileName));
  const kept = new Set([...PROTOCOLS, ...publicMembers(checker, entryPoints)]);
  const members = [];
  const classes = [];
  const visit = (node) => {
    if (ts.isClassLike(node))
      classes.push(
        checker
          .getTypeAtLocation(node)
          .getProperties()
          .map(({ name }) => name),
      );
    const declarations = ts.isIdentifier(node) ? declarationsOf(checker, node) : undefined;
    if (declarations?.length && declarations.every(isClassMember)) members.push([node, declarations]);
    else if (declarations || (ts.isStringLiteralLike(node) && !isStateTest(node))) kept.add(node.text);
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);

  // A subclass can make a protected member public, and the two must keep one name.
  const exposed = new Set(
    members.filter(([, declarations]) => !declarations.every(isPrivate)).map(([name]) => name.text),
  );
  const isHidden = (node) => isPrivate(node) && !(isProtected(node) && exposed.has(node.name.text));
  const chosen = members
    .filter(
      ([name, declarations]) => declarations.every(isHomonym) || declarations.every(isHidden) || !kept.has(name.text),
    )
    .map(([name]) => name);
  const short = allotNames(chosen, classes, kept);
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

// Where each thing is described, so that nothing is described twice.
import ts from "typescript";
import { basesOf, checker, commentOf, entryPoints, isType, membersOf, resolved } from "./symbols.js";

export const KINDS = ["Components", "Functions", "Classes and constants", "Types"];
export const exported = new Set(entryPoints.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));
export const declaredType = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);
export const isProps = ({ name }) => name.endsWith("Props");

/** The type of a component's props; nothing for any other export. */
export function propsOf({ name, symbol: { valueDeclaration: node } }) {
  if (!/^[A-Z]/.test(name) || !node || !ts.isFunctionDeclaration(node)) return undefined;
  return resolved(checker.getSymbolAtLocation(node.parameters[0].type.typeName));
}

export function kindOf(entry) {
  if (entry.typeOnly) return "Types";
  if (propsOf(entry)) return "Components";
  return entry.symbol.flags & ts.SymbolFlags.Function ? "Functions" : "Classes and constants";
}

/** The page and the anchor of each symbol. `RectProps` has those of `Rect`. */
export const homes = new Map();
/** For each page, the entries that have a heading there. */
export const headings = new Map(entryPoints.map(({ folder }) => [folder, []]));

/** The name by which users import a symbol, where its declaration has another. */
export const publicNames = new Map();

export function addHeading(folder, entry) {
  const anchor = entry.name.toLowerCase();
  const rivals = headings.get(folder).filter(({ name }) => name.toLowerCase() === anchor).length;
  homes.set(entry.symbol, { folder, anchor: rivals ? `${anchor}-${rivals}` : anchor });
  headings.get(folder).push(entry);
}

for (const { folder, exports } of entryPoints) {
  for (const entry of KINDS.flatMap((kind) => exports.filter((entry) => kindOf(entry) === kind))) {
    const { name, symbol } = entry;
    if (homes.has(symbol)) continue;
    addHeading(folder, entry);
    publicNames.set(symbol, name);
    if (propsOf(entry)?.name === `${name}Props`) homes.set(propsOf(entry), homes.get(symbol));
    // `type Body = BodyHandle` is the handle's only public name.
    const [target] = isType(symbol) ? basesOf(symbol) : [];
    if (!target || exported.has(target)) continue;
    if (declaredType(target) !== declaredType(symbol) && declaredType(symbol).symbol !== target) continue;
    homes.set(target, homes.get(symbol));
    publicNames.set(target, name);
  }
}

const exportedBasesOf = (type) => basesOf(type).flatMap((base) => (exported.has(base) ? base : exportedBasesOf(base)));
const declarationOf = (member) => member.declarations?.[0];

/** A type's `own` members, and the exported `bases` that it takes most of, each with the members that it is `lacking`. */
function inheritanceOf(symbol) {
  const type = declaredType(symbol);
  let own = membersOf(type);
  const bases = exportedBasesOf(symbol).flatMap((base) => {
    const theirs = membersOf(declaredType(base));
    const rest = own.filter((member) => !theirs.map(declarationOf).includes(declarationOf(member)));
    const lacking = theirs.filter(({ name }) => !type.getProperty(name));
    if (own.length - rest.length <= lacking.length) return [];
    own = rest;
    return { base, lacking };
  });
  return { own, bases };
}

/** The class of the item that an element with these props makes. */
function itemOf(props) {
  const update = declaredType(props).getProperty("onUpdate");
  const [signature] = update ? checker.getNonNullableType(checker.getTypeOfSymbol(update)).getCallSignatures() : [];
  const self = signature && checker.getTypeOfSymbol(signature.parameters[0]);
  return self && (checker.getDefaultFromTypeParameter(self) ?? self).symbol;
}

const types = [...exported].filter(isType);
const sizeOf = (symbol) => membersOf(declaredType(symbol)).length;
/** The most general come first. */
const allProps = types.filter(isProps).sort((a, b) => sizeOf(a) - sizeOf(b));

/** Of the types that share a member without an exported base, the one that describes it. */
const describers = new Map();
for (const symbol of [...allProps, ...types]) {
  for (const node of inheritanceOf(symbol).own.map(declarationOf)) {
    if (node && !describers.has(node)) describers.set(node, symbol);
  }
}

/** Like `inheritanceOf`, but `shared` holds the members that another type describes, by that type. */
export function layOut(symbol) {
  const { own, bases } = inheritanceOf(symbol);
  const declaring = allProps.filter((props) => itemOf(props) === symbol);
  const groups = new Map();
  for (const member of own) {
    const asProp = declaring.find((props) => {
      const prop = declaredType(props).getProperty(member.name);
      return prop && [commentOf(prop), ""].includes(commentOf(member));
    });
    const describer = asProp ?? describers.get(declarationOf(member)) ?? symbol;
    groups.set(describer, [...(groups.get(describer) ?? []), member]);
  }
  // A reader would rather see one or two again than follow a link for them.
  const shared = [...groups].filter(([by, { length }]) => by !== symbol && (length > 2 || declaring.includes(by)));
  return { bases, shared, own: own.filter((member) => !shared.some(([, members]) => members.includes(member))) };
}

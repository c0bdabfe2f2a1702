// The pages of docs/api, as Markdown.
import ts from "typescript";
import { addHeading, declaredType, exported, headings, homes, isProps, KINDS, kindOf } from "./outline.js";
import { layOut, propsOf, publicNames } from "./outline.js";
import { checker, commentOf, commentOn, entryPoints, exportsOf, isOurs, isType } from "./symbols.js";
import { isForeign, isReadOnly, membersOf, placeOf } from "./symbols.js";
import { aliasedBy, signaturesOf, typeOf, typeParametersOf } from "./syntax.js";

const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const table = (heads, rows) => [row(...heads), row(...heads.map(() => "-")), ...rows].join("\n");
const blocks = (...parts) => parts.flat(Infinity).filter(Boolean).join("\n\n");
const nameOf = (symbol) => publicNames.get(symbol) ?? symbol.name;
const list = (symbols) => symbols.map(({ name }) => code(name)).join(", ");

/** The exports and members that have no doc comment, as `file:line name`. */
export const undocumented = new Set();

function required(comment, node, name) {
  if (!comment && node) undocumented.add(`${placeOf(node)} ${name}`);
  return comment;
}

/** An override that tells a reader nothing new. */
const isRoutine = ({ name, declarations }) => ["toString", "toJSON"].includes(name) && !declarations.some(commentOn);

class Page {
  constructor(folder) {
    this.folder = folder;
  }

  link(symbol, text = nameOf(symbol)) {
    if (!homes.has(symbol)) addHeading(this.folder, { name: symbol.name, symbol, typeOnly: true, unexported: true });
    const { folder, anchor } = homes.get(symbol);
    return `[${code(text)}](${folder === this.folder ? "" : `${folder}.md`}#${anchor})`;
  }

  /** Code cannot hold links, so it is one if it mentions one type, and is followed by them if it mentions more. */
  linked({ text: written, types }, within) {
    const rename = (text, type) => text.replace(new RegExp(`\\b${type.name}\\b`, "g"), nameOf(type));
    const text = [...types].reduce(rename, written);
    const others = [...types].filter((type) => type !== within);
    if (others.length === 1) return this.link(others[0], text);
    return code(text) + (others.length ? ` (${others.map((type) => this.link(type)).join(", ")})` : "");
  }

  member(member, owner) {
    const [node] = member.declarations ?? [];
    const signatures = signaturesOf(checker.getTypeOfSymbol(member));
    // Another library's overloads, such as those of a store's setter, go by the name of their type.
    const hasOverloads = signatures.length > 1 && !signatures.some(({ declaration }) => isForeign(declaration));
    const isSpelledOut = member.flags & ts.SymbolFlags.Method || hasOverloads;
    const type = (isSpelledOut ? signatures : [typeOf(member)]).map((form) => this.linked(form, owner)).join("<br>");
    const name = member.name.startsWith("__@") ? node.name.getText() : member.name;
    const isFunction = signatures.length > 0;
    // The fields of plain results, such as a vector's x, may speak for themselves.
    const needsComment = exported.has(owner) && isOurs(member) && (isFunction || /(Props|Options)$/.test(owner.name));
    const comment = required(commentOf(member), needsComment && node, `${owner.name}.${name}`);
    const mark = member.flags & ts.SymbolFlags.Optional ? "?" : "";
    return row(code(name + mark) + (!isFunction && isReadOnly(member) ? " (read-only)" : ""), type, comment);
  }

  /** The members of a type. Those that another heading describes are only pointed to. */
  members(symbol, noun) {
    const { own, bases, shared } = layOut(symbol);
    const notes = [
      ...bases.map(({ base, lacking }) => {
        const but = lacking.length > 0 ? `, but for ${list(lacking)}` : "";
        return `Has all of ${this.link(base)}${but}.`;
      }),
      ...shared.map(([describer, members]) => `As in ${this.link(describer)}: ${list(members)}.`),
    ];
    const rows = own.filter((member) => !isRoutine(member)).map((member) => this.member(member, symbol));
    return [notes.join(" "), rows.length > 0 && table([noun, "Type", "Meaning"], rows)];
  }

  type(symbol, noun = isProps(symbol) ? "Prop" : "Member") {
    const nodes = symbol.declarations.filter((node) => !ts.isFunctionDeclaration(node));
    const [node] = nodes;
    const type = declaredType(symbol);
    const comment = required(nodes.map(commentOn).find(Boolean), exported.has(symbol) && node, symbol.name);
    const name = nameOf(symbol) + typeParametersOf(node);
    const calls = signaturesOf(type).map((form) => this.linked(form, symbol));
    const isObject = type.flags & ts.TypeFlags.Object || type.isIntersection();
    const members = isObject ? membersOf(type) : [];
    if (ts.isTypeAliasDeclaration(node) && !(members.length > 0 && members.every(isOurs))) {
      const aliased = aliasedBy(node);
      return [this.linked({ ...aliased, text: `type ${name} = ${aliased.text}` }, symbol), comment];
    }
    return [name !== nameOf(symbol) && code(name), comment, calls, this.members(symbol, noun)];
  }

  calls(name, symbol) {
    const forms = signaturesOf(checker.getTypeOfSymbol(symbol));
    required(commentOf(symbol), symbol.valueDeclaration, name);
    return forms.map((form) => [this.linked({ ...form, text: name + form.text }), commentOn(form.declaration)]);
  }

  component(entry) {
    const { name, symbol } = entry;
    const props = propsOf(entry);
    const isOwn = homes.get(props) === homes.get(symbol);
    return [
      required(commentOn(symbol.valueDeclaration), symbol.valueDeclaration, name),
      isOwn ? this.members(props, "Prop") : `Has the props of ${this.link(props)}.`,
      isType(symbol) && [`**The type ${code(name)}.**`, this.type(symbol)],
    ];
  }

  namespace({ name, alias, symbol }) {
    const rows = exportsOf(symbol).map((part) => row(...this.calls(`${name}.${part.name}`, part.symbol)[0]));
    const node = alias.declarations[0].parent;
    return [required(commentOn(node), node, name), table(["Function", "Meaning"], rows)];
  }

  body(entry) {
    const { name, symbol, typeOnly } = entry;
    const value = checker.getTypeOfSymbol(symbol);
    if (typeOnly) return this.type(symbol);
    if (propsOf(entry)) return this.component(entry);
    if (symbol.flags & ts.SymbolFlags.Function) return this.calls(name, symbol);
    if (symbol.flags & ts.SymbolFlags.Module) return this.namespace(entry);
    if (symbol.flags & ts.SymbolFlags.Class) {
      const forms = signaturesOf(value, ts.SignatureKind.Construct);
      return [
        forms.map((form) => this.linked({ ...form, text: `new ${name}${form.text}` }, symbol)),
        this.type(symbol),
      ];
    }
    const type = typeOf(symbol);
    const comment = required(commentOf(symbol), symbol.valueDeclaration, name);
    return [this.linked({ ...type, text: `const ${name}: ${type.text}` }), comment];
  }

  write({ specifier, exports }) {
    const index = KINDS.map((kind) => {
      const links = exports
        .filter((entry) => kindOf(entry) === kind)
        .map(({ symbol, name }) => this.link(symbol, name));
      return links.length > 0 && `**${kind}:** ${links.join(" ")}`;
    });
    const parts = [];
    let section;
    // The list grows as it is walked, by the types that are mentioned.
    for (const entry of headings.get(this.folder)) {
      const kind = entry.unexported ? "Types that are not exported" : kindOf(entry);
      if (kind !== section) parts.push(`## ${(section = kind)}`);
      parts.push(`### ${entry.name}`, this.body(entry));
    }
    return blocks(`# ${specifier}`, "Generated by `npm run docs:api`. [All entry points](README.md)", index, parts);
  }
}

function contents() {
  const rows = entryPoints.map(({ folder, specifier, exports }) => {
    const values = exports.filter(({ typeOnly }) => !typeOnly).map(({ name }) => code(name));
    return row(`[${code(specifier)}](${folder}.md)`, values.join(" "));
  });
  return blocks(
    "# API reference",
    "Generated from the types and their doc comments by `npm run docs:api`. A `?` marks what may be left out. " +
      "Times are in seconds and angles in degrees, and lengths in world units, or in 3D metres, unless it says otherwise.",
    table(["Entry point", "Exports, apart from types"], rows),
  );
}

/** The text of each file, by name. */
export const pages = new Map([
  ["README.md", `${contents()}\n`],
  ...entryPoints.map((entry) => [`${entry.folder}.md`, `${new Page(entry.folder).write(entry)}\n`]),
]);

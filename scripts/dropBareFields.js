import ts from "typescript";

/** The order of its fields decides which of them share a cache line. */
const KEPT = "SceneNode";

const isBare = (member) =>
  ts.isPropertyDeclaration(member) && !member.initializer && !ts.isPrivateIdentifier(member.name);

/** A transformer for `program.emit`: a field that its constructor sets need not be declared first, which costs bytes. */
export function dropBareFields(context) {
  const visit = (node) =>
    isBare(node) && ts.getOriginalNode(node).parent.name?.text !== KEPT
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit;
}

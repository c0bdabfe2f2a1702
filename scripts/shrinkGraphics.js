import ts from "typescript";

/** Line breaks stay, since a directive ends with its line. */
const squeezeGlsl = (text) => text.replace(/^ +/gm, "").replace(/ ?([=,?:*/<>{}()|&]) ?/g, "$1");

/** A transformer for `program.emit`: it writes WebGL's constants as numbers, and takes the spaces out of shaders. */
export function shrinkGraphics(program) {
  const checker = program.getTypeChecker();
  return (context) => (file) => {
    if (!file.fileName.includes("src/render/")) return file;
    const { factory } = context;
    const visit = (node) => {
      if (ts.isPropertyAccessExpression(node) && node.expression.text === "gl") {
        const type = checker.getTypeAtLocation(node);
        if (type.isNumberLiteral()) return factory.createNumericLiteral(type.value);
      }
      if (file.fileName.endsWith("shaders.ts") && ts.isTemplateLiteralToken(node)) {
        return factory.createTemplateLiteralLikeNode(node.kind, squeezeGlsl(node.text), undefined, 0);
      }
      return ts.visitEachChild(node, visit, context);
    };
    return visit(file);
  };
}

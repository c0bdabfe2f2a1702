import ts from "typescript";

/** The literal of a module's own `const NAME = 12`. */
function literalOf(symbol, file) {
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return;
  const { initializer, parent: list } = declaration;
  const isConstant = list.flags & ts.NodeFlags.Const && list.parent.parent === file;
  return isConstant && initializer && ts.isNumericLiteral(initializer) ? initializer.text : undefined;
}

/** Where a name stands for its value, and a number may stand in its place. */
function isOperand(name) {
  const { parent } = name;
  return (
    ts.isBinaryExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === name)
  );
}

/**
 * A transformer for `program.emit`. Vite turns a module's constants into variables, which V8 must read and check at every
 * use. So where they are numbers, and are calculated with, this writes them out.
 */
export function inlineNumbers(program) {
  const checker = program.getTypeChecker();
  return (context) => (file) => {
    const source = ts.getOriginalNode(file);
    const visit = (node) => {
      if (!ts.isIdentifier(node)) return ts.visitEachChild(node, visit, context);
      const name = ts.getOriginalNode(node);
      const literal = name.parent && isOperand(name) && literalOf(checker.getSymbolAtLocation(name), source);
      return literal ? context.factory.createNumericLiteral(literal) : node;
    };
    return visit(file);
  };
}

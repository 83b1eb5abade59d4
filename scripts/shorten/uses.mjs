// Finds each place in the source where a value changes type, or where its properties are reached without their names.
import ts from 'typescript';
import { createFlow } from './flow.mjs';
import { alternatives, hasOddName, isOpaque, isOurs, isOurSymbol } from './syntax.mjs';

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken, InKeyword } = ts.SyntaxKind;

/**
 * @param {import('./properties.mjs').Properties} properties
 * @param {ts.Program} program
 * @returns {(node: ts.Node) => void} Records what one node means for the names of properties.
 */
export function createUses(properties, program) {
  const { checker } = properties;
  const flow = createFlow(properties);
  /** @type {(node: ts.Node) => ts.Type} */
  const typeOf = (node) => checker.getTypeAtLocation(node);
  /** @type {(from: ts.Node, to: ts.Node) => void} */
  const becomes = (from, to) => flow(typeOf(from), typeOf(to));

  /** @type {(node: ts.Expression) => void} */
  function inContext(node) {
    const wanted = checker.getContextualType(node);
    // What is destructured is given the shape of the pattern, which declares nothing.
    if (wanted && !wanted.pattern) flow(typeOf(node), wanted);
  }

  /** @type {(object: ts.Node, key: ts.Node) => void} */
  function computed(object, key) {
    const keys = alternatives(checker.getBaseConstraintOfType(typeOf(key)) ?? typeOf(key));
    for (const one of keys) {
      if (one.isStringLiteral()) {
        properties.untracked('found', one.value);
        const members = alternatives(typeOf(object)).map((type) => type.getProperty(one.value));
        properties.link(undefined, ...members);
      } else if (!(one.flags & ts.TypeFlags.NumberLike)) properties.keepAll(typeOf(object));
    }
  }

  /** @type {(node: ts.CallExpression | ts.NewExpression) => void} */
  function call(node) {
    const declaration = checker.getResolvedSignature(node)?.declaration;
    const declared =
      declaration && !ts.isJSDocSignature(declaration) && checker.getSignatureFromDeclaration(declaration);
    const [first, ...rest] = node.arguments ?? [];
    if (first && node.expression.getText() === 'Object.assign')
      return rest.forEach((one) => becomes(one, first));
    node.arguments?.forEach((argument, index) => {
      if (!declared) return properties.expose(typeOf(argument));
      const parameter = declared.getTypeParameterAtPosition(index);
      // The body of a generic function sees the constraint, and not the type of the argument.
      if (isOurs(declaration)) return flow(typeOf(argument), parameter);
      // A built-in does no more than its types say. A package may read anything, as React reads `children`.
      const isBuiltIn = program.isSourceFileDefaultLibrary(declaration.getSourceFile());
      if (parameter.flags & ts.TypeFlags.Any) properties.expose(typeOf(argument));
      else if (!isBuiltIn || isOpaque(parameter)) properties.keepAll(typeOf(argument));
    });
  }

  /** @type {(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration) => void} */
  function inheritance(node) {
    const symbol = /** @type {ts.Symbol} */ (typeOf(node).getSymbol());
    const instance = checker.getDeclaredTypeOfSymbol(symbol);
    for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? []) {
      flow(instance, typeOf(base));
      if (isOurSymbol(typeOf(base).getSymbol())) continue;
      // A foreign base may look for any member, static ones too.
      for (const side of [instance, checker.getTypeOfSymbol(symbol)]) properties.keepAll(side);
    }
  }

  /** @type {(node: ts.TypeReferenceNode | ts.CallExpression | ts.NewExpression, of: ts.Node) => void} */
  function typeArguments(node, of) {
    const declarations = typeOf(of).getSymbol()?.declarations?.filter(isOurs) ?? [];
    for (const declaration of declarations) {
      ts.getEffectiveTypeParameterDeclarations(
        /** @type {ts.DeclarationWithTypeParameters} */ (declaration),
      ).forEach(({ constraint }, index) => {
        const given = node.typeArguments?.[index];
        if (given && constraint) becomes(given, constraint);
      });
    }
  }

  /** @type {(value: ts.Expression) => void} */
  function returned(value) {
    const owner = /** @type {ts.SignatureDeclaration} */ (ts.findAncestor(value.parent, ts.isFunctionLike));
    const signature = checker.getSignatureFromDeclaration(owner);
    if (signature) flow(typeOf(value), signature.getReturnType());
  }

  /** @type {(node: ts.BinaryExpression) => void} */
  function binary(node) {
    const { left, right, operatorToken } = node;
    const { kind } = operatorToken;
    if (kind === InKeyword) computed(right, left);
    else if (kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment)
      becomes(right, left);
    else if (kind === AmpersandAmpersandToken) becomes(right, node);
    else if (kind === BarBarToken || kind === QuestionQuestionToken)
      [left, right].forEach((one) => becomes(one, node));
  }

  /** @type {(node: ts.Node) => void} Where the checker merges types that look alike, one stands for the others. */
  function merges(node) {
    if (ts.isConditionalExpression(node))
      [node.whenTrue, node.whenFalse].forEach((one) => becomes(one, node));
    else if (ts.isBinaryExpression(node)) binary(node);
    else if (ts.isReturnStatement(node) && node.expression) returned(node.expression);
    else if (ts.isSpreadAssignment(node)) becomes(node.expression, node.parent);
    else if (ts.isBindingElement(node) && node.initializer) becomes(node.initializer, node);
    else if (ts.isArrayLiteralExpression(node) && !checker.isTupleType(typeOf(node))) {
      const item = typeOf(node).getNumberIndexType();
      for (const element of node.elements) if (item) flow(typeOf(element), item);
    }
  }

  /** @type {(node: ts.AsExpression) => void} */
  function cast(node) {
    const isBlind = typeOf(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never);
    if (isBlind) properties.expose(typeOf(node.expression));
    else becomes(node.expression, node);
  }

  /** @type {(node: ts.ObjectLiteralExpression) => void} Spreading `any` makes the whole literal `any`. */
  function literal(node) {
    if (!(typeOf(node).flags & ts.TypeFlags.Any)) return;
    for (const member of node.properties) {
      properties.link(undefined, member.name && checker.getSymbolAtLocation(member.name));
      properties.expose(typeOf(ts.isSpreadAssignment(member) ? member.expression : member));
    }
  }

  /** @type {(node: ts.TypePredicateNode) => void} */
  function guard({ parameterName, type }) {
    const parameter = checker.getSymbolAtLocation(parameterName);
    if (parameter && type) flow(checker.getTypeOfSymbol(parameter), typeOf(type));
  }

  return (node) => {
    if (ts.isExpression(node) && !ts.isPartOfTypeNode(node)) inContext(node);
    merges(node);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      call(node);
      typeArguments(node, node.expression);
    } else if (ts.isTypeReferenceNode(node)) typeArguments(node, node);
    else if (ts.isObjectLiteralExpression(node)) literal(node);
    else if (ts.isAsExpression(node)) cast(node);
    else if (ts.isTypePredicateNode(node)) guard(node);
    else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) inheritance(node);
    else if (hasOddName(node)) properties.keepAll(typeOf(node.parent));
    else if (ts.isElementAccessExpression(node)) computed(node.expression, node.argumentExpression);
    else if (ts.isBindingElement(node) && node.propertyName && !ts.isIdentifier(node.propertyName)) {
      properties.keepAll(typeOf(node.parent));
    } else if (ts.isForInStatement(node)) properties.keepAll(typeOf(node.expression));
    else if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
      properties.keepAll(typeOf(node.type));
    }
  };
}

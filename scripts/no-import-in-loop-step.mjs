/**
 * A lint rule. In development, Turbopack can leave an imported name unlinked in the part of a loop that runs after
 * its body, and the user's page then stops with a ReferenceError.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noImportInLoopStep = {
  meta: {
    type: 'problem',
    messages: { found: 'Turbopack can leave "{{name}}" undefined here. Use a while loop.' },
  },
  create: (context) => ({
    /** @param {import('eslint').Rule.Node} node */
    ':matches(ForStatement > .update, DoWhileStatement > .test)'(node) {
      const [start, end] = context.sourceCode.getRange(node);
      for (const { identifier, resolved } of context.sourceCode.getScope(node).references) {
        const at = identifier.range?.[0] ?? -1;
        if (at >= start && at < end && resolved?.defs[0]?.type === 'ImportBinding') {
          context.report({ node: identifier, messageId: 'found', data: { name: identifier.name } });
        }
      }
    },
  }),
};

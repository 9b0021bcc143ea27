// The compiler lets any two numbers be added or compared. This rule minds their units.
const OPERATORS = new Set(['+', '-', '+=', '-=', '<', '<=', '>', '>=']);

export const unitRules = {
  rules: {
    'no-mix': {
      meta: { type: 'problem', messages: { mix: 'This mixes the units {{left}} and {{right}}.' } },
      create({ sourceCode, report }) {
        const { program, getTypeAtLocation } = sourceCode.parserServices;
        const checker = program.getTypeChecker();

        /** By the mark that the types of src/domain/units.ts carry. A sum has that of its terms. */
        function unitOf(node) {
          if (node.type === 'BinaryExpression' && ['+', '-'].includes(node.operator)) {
            return unitOf(node.left) ?? unitOf(node.right);
          }
          const type = getTypeAtLocation(node);
          const mark = (type.isUnion() ? type.types : [type])
            .flatMap((member) => member.getProperties())
            .find(({ escapedName }) => escapedName.startsWith('__@UNIT@'));
          return mark && checker.getNonNullableType(checker.getTypeOfSymbol(mark)).value;
        }

        return {
          'BinaryExpression, AssignmentExpression'(node) {
            if (!OPERATORS.has(node.operator)) return;
            const [left, right] = [unitOf(node.left), unitOf(node.right)];
            if (left && right && left !== right) {
              report({ node, messageId: 'mix', data: { left, right } });
            }
          },
        };
      },
    },
  },
};

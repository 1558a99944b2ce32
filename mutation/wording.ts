import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';

/** The fields of a definition, a condition or a refusal whose text is only ever shown. */
const SHOWN_FIELDS = new Set([
  'reference',
  'formula',
  'name',
  'miss',
  'title',
  'description',
  'remedy',
  'unit',
]);

function isShown({ node }: NodePath): boolean {
  if (t.isNewExpression(node)) return t.isIdentifier(node.callee, { name: 'InputError' });
  return t.isObjectMember(node) && t.isIdentifier(node.key) && SHOWN_FIELDS.has(node.key.name);
}

/** Whether this is a string that only people read. One that code compares is not. */
export function isWording(path: NodePath): boolean {
  if (!t.isStringLiteral(path.node) && !t.isTemplateLiteral(path.node)) return false;
  return !t.isBinaryExpression(path.parent) && path.findParent(isShown) !== null;
}

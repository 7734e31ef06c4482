import type { Catalog } from '@/src/fields/catalog';
import { MAX_KEY_LENGTH } from '@/src/fields/limits';
import { keyOf } from '@/src/fields/paths';
import { asDescription, type Description } from '@/src/report/described';
import { isScalar, scalarText, type Json, type JsonObject, type Scalar } from '@/src/report/values';

/** The key under which a value of user data is declared, or could be. */
export interface Promotion {
  key: string;
  isDeclared: boolean;
}

/** A value as a page shows it. */
export type TreeNode = { key: string; promotion?: Promotion } & (
  | { kind: 'scalar'; text: string; isString: boolean; narrowing?: { field: string; value: string } }
  | ({ kind: 'described' } & Description)
  | { kind: 'map' | 'list'; children: TreeNode[] }
);

/** Where a tree's values can be searched for. */
interface Searchable {
  prefix: string;
  leaves: Record<string, Scalar>;
  catalog: Catalog;
}

export function treeOf(map: JsonObject, searchable?: Searchable): TreeNode[] {
  const description = asDescription(map);
  if (description) return [{ key: '', kind: 'described', ...description }];
  return childrenOf(map, searchable);
}

function childrenOf(parent: JsonObject | Json[], searchable: Searchable | undefined): TreeNode[] {
  return Object.entries(parent).map(([key, value]): TreeNode => {
    const path = `${searchable?.prefix ?? ''}${key}`;
    const description = asDescription(value);
    if (!description && typeof value === 'object' && value !== null) {
      const children = childrenOf(value, searchable && { ...searchable, prefix: `${path}.` });
      return { key, kind: Array.isArray(value) ? 'list' : 'map', children };
    }
    const node: TreeNode = description
      ? { key, kind: 'described', ...description }
      : { key, kind: 'scalar', text: isScalar(value) ? String(value) : 'null', isString: typeof value === 'string' };
    return searchable ? linked(node, path, searchable) : node;
  });
}

/** Adds what a reader can do with a value that its row holds, perhaps converted and under a newer name. */
function linked(node: TreeNode, path: string, { leaves, catalog }: Searchable): TreeNode {
  const field = catalog.find(path);
  const leaf = field && leaves[field.name];
  if (!field || leaf === undefined) return node;
  const key = keyOf(field.name);
  const promotion = key.length <= MAX_KEY_LENGTH ? { key, isDeclared: field.type !== 'any' } : undefined;
  const narrowing = { field: field.name, value: scalarText(leaf) };
  return node.kind === 'scalar' ? { ...node, promotion, narrowing } : { ...node, promotion };
}

/** The nodes that match, with the way to each. A branch whose own key matches is kept whole. */
export function filterTree(nodes: TreeNode[], wanted: string): TreeNode[] {
  const matches = (text: string): boolean => text.toLowerCase().includes(wanted.toLowerCase());
  return nodes.flatMap((node): TreeNode[] => {
    if (matches(node.key)) return [node];
    if (node.kind === 'scalar') return matches(node.text) ? [node] : [];
    if (node.kind === 'described') return node.forms.some(({ text }) => matches(text)) ? [node] : [];
    const children = filterTree(node.children, wanted);
    return children.length > 0 ? [{ ...node, children }] : [];
  });
}

/** A node as JSON, in which numbers keep every digit and a described value is its most readable form. */
export function nodeAsJson(node: TreeNode, indent = ''): string {
  if (node.kind === 'scalar') return node.isString ? JSON.stringify(node.text) : node.text;
  if (node.kind === 'described') return JSON.stringify(node.forms[0]?.text);
  const [open, close] = node.kind === 'map' ? ['{', '}'] : ['[', ']'];
  const lines = node.children.map(
    (child) =>
      `\n${indent}  ${node.kind === 'map' ? `${JSON.stringify(child.key)}: ` : ''}${nodeAsJson(child, `${indent}  `)}`,
  );
  return `${open}${lines.join(',')}${lines.length > 0 ? `\n${indent}` : ''}${close}`;
}

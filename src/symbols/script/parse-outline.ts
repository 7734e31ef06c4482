// A map's `names` tell what is written at a position, not which function holds it. The source text does.
import { parse, type ParserPlugin } from '@babel/parser';
import type { Node } from '@babel/types';
import { cleanText, cutText } from '@/src/report/text';
import { MAX_FUNCTION_NAME_LENGTH } from './limits';
import type { Outline, Place } from './outline';

const ANONYMOUS = '<anonymous>';
const FUNCTIONS = new Set<Node['type']>([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

const COMMON_SYNTAX: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'];
const TYPESCRIPT: ParserPlugin[] = ['typescript'];
const TSX: ParserPlugin[] = ['typescript', 'jsx'];
const COMPONENT = /\.(vue|svelte)$/;
/** The dialects to try, by the file's extension. `<T>x` is a cast in one and a tag in another. */
const DIALECTS: [RegExp, ParserPlugin[][]][] = [
  [/\.[cm]?ts$/, [TYPESCRIPT]],
  [/\.tsx$/, [TSX]],
  [/\.([cm]?jsx?|es6)$/, [['jsx'], ['jsx', 'flow']]],
  [COMPONENT, [TYPESCRIPT, TSX]],
];

/** Null for a source in another language, or with broken syntax. */
export function parseOutline(path: string, content: string): Outline | null {
  const code = COMPONENT.test(path) ? scriptsOf(content) : content;
  for (const dialect of DIALECTS.find(([extension]) => extension.test(path))?.[1] ?? []) {
    try {
      const { program } = parse(code, {
        // With recovery, Babel lets pass what only a module, a script or strict mode forbids.
        sourceType: 'module',
        errorRecovery: true,
        attachComment: false,
        plugins: [...COMMON_SYNTAX, ...dialect],
      });
      return outlineOf(program);
    } catch {
      // A syntax error, or nesting that overflows the stack.
    }
  }
  return null;
}

/** A component with all but its scripts blanked out, so that every position stays where it is. */
function scriptsOf(component: string): string {
  let inScript = false;
  const parts = component.split(/(<script\b(?:"[^"]{0,500}"|[^<>"]){0,500}>|<\/script>)/);
  return parts
    .map((part, index) => {
      const isTag = index % 2 === 1;
      if (isTag) inScript = !part.startsWith('</');
      return inScript && !isTag ? part : part.replace(/./g, ' ');
    })
    .join('');
}

interface Scope {
  functionName: string | null;
  className: string | null;
}

function outlineOf(program: Node): Outline {
  const outline: Outline = [];
  const mark = ({ line, column }: Place, name: string | null): void => void outline.push([line - 1, column, name]);

  /** `given` is the name that the node's surroundings give it, as in `const total = …`. */
  const visit = (node: Node, given: string | null, outer: Scope): void => {
    const isFunction = FUNCTIONS.has(node.type);
    let scope = outer;
    if (isFunction) scope = { ...outer, functionName: functionName(node, given, outer) };
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      scope = { ...outer, className: node.id?.name ?? given };
    }
    if (isFunction && node.loc) mark(node.loc.start, scope.functionName);
    for (const child of childrenOf(node)) visit(child, nameGiven(node, child, given, scope), scope);
    if (isFunction && node.loc) mark(node.loc.end, outer.functionName);
  };

  visit(program, null, { functionName: null, className: null });
  return outline;
}

/** In the order of the text. */
function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const each of value) if (isNode(each)) children.push(each);
  }
  return children.sort((one, other) => (one.start ?? 0) - (other.start ?? 0));
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

function functionName(node: Node, given: string | null, outer: Scope): string | null {
  const name = ownName(node, outer) ?? given;
  if (name) return cleanText(cutText(name, MAX_FUNCTION_NAME_LENGTH));
  // Grouping counts a callback as the function that it is written in.
  const holder = outer.functionName;
  return !holder || holder.endsWith(ANONYMOUS) ? holder : `${holder}.${ANONYMOUS}`;
}

function ownName(node: Node, { className }: Scope): string | null {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return node.id?.name ?? null;
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return node.kind === 'constructor' && className ? `new ${className}` : memberName(className, node);
    case 'ObjectMethod':
      return memberName(null, node);
    default:
      return null;
  }
}

function nameGiven(parent: Node, child: Node, parentsName: string | null, { className }: Scope): string | null {
  switch (parent.type) {
    case 'VariableDeclarator':
      return child === parent.init ? pathOf(parent.id) : null;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return child === parent.right ? pathOf(parent.left) : null;
    case 'ObjectProperty':
      return child === parent.value ? memberName(null, parent) : null;
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      return child === parent.value ? memberName(className, parent) : null;
    case 'ExportDefaultDeclaration':
      return 'default';
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
      return parentsName;
    default:
      return null;
  }
}

function memberName(owner: string | null, { key, computed }: { key: Node; computed?: boolean | null }): string | null {
  const isLiteral = key.type === 'StringLiteral' || key.type === 'NumericLiteral';
  if (computed && !isLiteral) return null;
  const name = isLiteral ? String(key.value) : pathOf(key);
  return owner && name ? `${owner}.${name}` : name;
}

/** `Cart.prototype.total` gives `Cart.total`, and `this.total` gives `total`. */
function pathOf(node: Node): string | null {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'PrivateName') return `#${node.id.name}`;
  if (node.type !== 'MemberExpression') return null;
  const owner = pathOf(node.object)?.replace(/\.prototype$/, '') ?? null;
  return memberName(owner, { key: node.property, computed: node.computed });
}

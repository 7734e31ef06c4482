// Reads the graph of packages, classes and methods that Squash's Java tool uploads.
import { asInteger } from '@/src/protocols/numbers';
import { MAX_TRACE_TEXT_LENGTH } from '@/src/report/limits';
import { signatureText } from '@/src/report/signature';
import { cutText } from '@/src/report/text';
import { isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import { namesTooLong } from '@/src/symbols/columns';
import type { JavaClass, JavaMethod } from '@/src/symbols/java/map';
import { MAX_MAP_BYTES } from '@/src/symbols/limits';
import { UnreadableMap } from '@/src/symbols/maps';

/** The JVM's limit on a method's parameters, and on an array's dimensions. */
const JVM_MAX_COUNT = 255;

/** A name with its package, before and after obfuscation. */
type Names = Pick<JavaClass, 'name' | 'obfuscated'>;

export function readNamespace(document: Json): JavaClass[] {
  if (!isObject(document) || !('package_roots' in document)) refuse('it has no package_roots');
  return new Namespace().classesUnder(document.package_roots);
}

class Namespace {
  private readonly classes = new Map<JsonObject, Names>();
  private readonly listsRead = new Set<Json[]>();
  private signaturesLength = 0;

  classesUnder(roots: Json | undefined): JavaClass[] {
    const packages = new Map(this.members(roots).map((root) => [root, namesOf(root)]));
    // A Map visits what is added while it is iterated. So this walk needs no stack, and a cycle ends.
    for (const [node, names] of packages) {
      for (const child of this.members(node.children)) {
        if (!packages.has(child)) packages.set(child, namesOf(child, names));
      }
      this.addClasses(this.members(node.classes), names);
    }
    const classes = [...this.classes].map(([node, names]) => this.readClass(node, names));
    // A library's class is in the graph only because some method takes it.
    const own = classes.filter(({ name, obfuscated, path, methods }) => name !== obfuscated || path || methods[0]);
    return own.length > 0 ? own : refuse('it lists no class of the application');
  }

  /** yGuard logs `Ledger$Audit` as `Ledger$_A`, with the outer class's real name, where a trace says `B$_A`. */
  private addClasses(nodes: JsonObject[], within: Names): void {
    const renamed = new Map<string, string>();
    for (const node of nodes.toSorted((one, other) => nameOf(one).length - nameOf(other).length)) {
      const { name, obfuscated: logged } = namesOf(node);
      const outer = name.slice(0, Math.max(name.lastIndexOf('$'), 0));
      const prefix = logged.startsWith(`${outer}$`) ? renamed.get(outer) : undefined;
      const obfuscated = prefix ? bounded(prefix + logged.slice(outer.length)) : logged;
      renamed.set(name, obfuscated);
      this.classes.set(node, qualify({ name, obfuscated }, within));
    }
  }

  private readClass(node: JsonObject, names: Names): JavaClass {
    const methods = this.members(node.java_methods).map((method) => this.readMethod(method, names.name));
    return { ...names, path: textOf(node, 'path'), methods };
  }

  private readMethod(node: JsonObject, owner: string): JavaMethod {
    const { name, obfuscated } = namesOf(node);
    const types = this.members(node.arguments);
    if (types.length > JVM_MAX_COUNT) refuse(`a method has more than ${JVM_MAX_COUNT} arguments`);
    const parameters = types.map((type) => this.typeName(type));
    const signature = signatureText({ returns: this.typeName(node.return_type), name, parameters });
    // An alias of a few bytes stands for a whole type name.
    this.signaturesLength += signature.length;
    if (this.signaturesLength > MAX_MAP_BYTES) throw namesTooLong();
    return { obfuscated, owner, signature };
  }

  private typeName(argument: Json | undefined): string {
    if (!isObject(argument) || !isObject(argument.type)) refuse('a method has an argument or a result with no type');
    const dimensions = asInteger(argument.dimensionality ?? 0) ?? -1;
    if (dimensions < 0 || dimensions > JVM_MAX_COUNT) refuse(`a dimensionality is not from 0 to ${JVM_MAX_COUNT}`);
    return (this.classes.get(argument.type)?.name ?? nameOf(argument.type)) + '[]'.repeat(dimensions);
  }

  /** The objects in a list, or in a Ruby set, which keeps them under `hash`. */
  private members(collection: Json | undefined): JsonObject[] {
    const list = isObject(collection) && 'hash' in collection ? collection.hash : collection;
    if (!Array.isArray(list)) return isEmpty(list) ? [] : refuse('a set or a list is something else');
    // Reading a shared list for each owner would expand its aliases after all.
    if (list.length > 0 && this.listsRead.has(list)) refuse('two objects share one set or list');
    this.listsRead.add(list);
    return list.map((member) => (isObject(member) ? member : refuse('a member of a set or a list is no object')));
  }
}

function namesOf(node: JsonObject, within?: Names): Names {
  const name = nameOf(node);
  const names = { name, obfuscated: textOf(node, 'obfuscation') ?? name };
  return within ? qualify(names, within) : names;
}

function qualify({ name, obfuscated }: Names, within: Names): Names {
  return { name: bounded(`${within.name}.${name}`), obfuscated: bounded(`${within.obfuscated}.${obfuscated}`) };
}

function nameOf(node: JsonObject): string {
  return textOf(node, 'name') ?? refuse('a package, class, method or type has no name');
}

function textOf(node: JsonObject, key: string): string | undefined {
  const value = node[key] ?? '';
  if (typeof value === 'object') refuse(`a ${key} is not text`);
  return bounded(String(value)) || undefined;
}

function bounded(text: string): string {
  return cutText(text, MAX_TRACE_TEXT_LENGTH);
}

function refuse(cause: string): never {
  throw new UnreadableMap(`namespace is not a Java namespace: ${cause}.`);
}

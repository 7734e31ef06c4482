import type { RelatedException, Thread } from '@/src/report/report';
import { asBoolean, isEmpty, isObject, type Json, type JsonObject } from '@/src/report/values';
import { objectIn, textIn } from './loose';
import { isJvm } from './platform';
import { readStack, type Reading } from './stack';

/** For an exception that the SDK gives no type. */
const UNTYPED = 'Error';

export interface Failure {
  /** The one that was finally raised. A logged message has none. */
  exception: { className: string; message: string; mechanism: JsonObject } | undefined;
  threads: Thread[];
  related: RelatedException[];
  /** Whether the SDK says of some thread that it crashed. */
  crashed: boolean;
}

export function readFailure(event: JsonObject, reading: Reading): Failure {
  const [raised, ...inner] = outermostFirst(reading.loose.list('exception', event.exception));
  const threads = reading.loose.list('threads', event.threads);
  const isSet = (flag: string) => (thread: JsonObject) => asBoolean(thread[flag] ?? null) === true;
  const faulted =
    threads.find(({ id }) => !isEmpty(id) && textIn(id) === textIn(raised?.thread_id)) ??
    threads.find(isSet('crashed')) ??
    threads.find(isSet('current')) ??
    (threads.length === 1 ? threads[0] : undefined);
  const stacktrace = [raised?.stacktrace, faulted?.stacktrace, event.stacktrace].find((each) => !isEmptyStack(each));
  const hasThreads = stacktrace !== undefined || threads.length > 0;
  const groups = new Set(
    [raised, ...inner]
      .map(mechanismOf)
      .flatMap((each) => (each.is_exception_group === true ? textIn(each.exception_id) : [])),
  );
  return {
    exception: raised && { ...describe(raised, reading), mechanism: mechanismOf(raised) },
    threads: [
      ...(hasThreads ? [readThread({ ...faulted, stacktrace: stacktrace ?? null }, true, reading)] : []),
      ...threads.filter((thread) => thread !== faulted).map((thread) => readThread(thread, false, reading)),
    ],
    related: inner.map((exception) => readRelated(exception, groups, reading)),
    crashed: threads.some(isSet('crashed')),
  };
}

function isEmptyStack(stacktrace: Json | undefined): boolean {
  return isEmpty(isObject(stacktrace) && 'frames' in stacktrace ? stacktrace.frames : stacktrace);
}

function mechanismOf(exception: JsonObject | undefined): JsonObject {
  return objectIn(exception?.mechanism);
}

/** A chain is listed from its root cause. In a tree the ids count from the outermost, whatever the order. */
function outermostFirst(exceptions: JsonObject[]): JsonObject[] {
  const idOf = (exception: JsonObject): number => Number(textIn(mechanismOf(exception).exception_id));
  const isTree = exceptions.every((exception) => Number.isInteger(idOf(exception)));
  return isTree ? exceptions.toReversed().sort((one, other) => idOf(one) - idOf(other)) : exceptions.toReversed();
}

function describe(
  { type, value, module }: JsonObject,
  { loose, client }: Reading,
): { className: string; message: string } {
  const name = loose.text('exception.type', type)?.trim() ?? UNTYPED;
  const javaPackage = isJvm(client) && textIn(module);
  return {
    className: javaPackage && !name.includes('.') ? `${javaPackage}.${name}` : name,
    message: loose.text('exception.value', value) ?? '',
  };
}

function readThread({ id, name, stacktrace }: JsonObject, faulted: boolean, reading: Reading): Thread {
  const number = textIn(id);
  return { name: textIn(name) ?? (number ? `#${number}` : null), faulted, ...readStack(stacktrace, reading) };
}

function readRelated(exception: JsonObject, groups: Set<string | undefined>, reading: Reading): RelatedException {
  const { source, parent_id: parent } = mechanismOf(exception);
  const association = textIn(source) ?? null;
  // A group may have a cause too. Its members are named as entries of a list: `errors[0]`.
  const isMember = !isEmpty(parent) && groups.has(textIn(parent)) && (association?.endsWith(']') ?? true);
  return {
    relation: isMember ? 'member' : 'cause',
    ...describe(exception, reading),
    association,
    threads: isEmpty(exception.stacktrace)
      ? []
      : [readThread({ stacktrace: exception.stacktrace ?? null }, true, reading)],
    ivars: objectIn(mechanismOf(exception).data),
  };
}

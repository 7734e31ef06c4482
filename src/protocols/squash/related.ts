import type { Client } from '@/src/clients/client';
import { asList, Parts } from '@/src/protocols/parts';
import { UNKNOWN, type RelatedException } from '@/src/report/report';
import { isObject, type Json } from '@/src/report/values';
import { readThreads } from './threads';

type Dialect = Pick<Client, 'relation' | 'frameOrder'>;

/** Reads `parent_exceptions`. Whatever in it makes no sense is added to `unread`. */
export function readRelated(sent: Json | undefined, dialect: Dialect, unread: Json[]): RelatedException[] {
  return asList(sent).flatMap((each) => readException(each, dialect, unread) ?? []);
}

function readException(sent: Json, { relation, frameOrder }: Dialect, unread: Json[]): RelatedException | null {
  if (!isObject(sent) || !('class_name' in sent || 'message' in sent || 'backtraces' in sent)) {
    unread.push(sent);
    return null;
  }
  const { backtraces, ...rest } = sent;
  const parts = new Parts();
  const exception = {
    relation,
    className: parts.text(rest.class_name) ?? UNKNOWN,
    message: parts.text(rest.message) ?? '',
    association: parts.text(rest.association) ?? null,
    threads: readThreads(backtraces, frameOrder, unread),
    ivars: parts.read(rest.ivars, (ivars) => (isObject(ivars) ? ivars : undefined)) ?? {},
  };
  if (!parts.allRead) unread.push(rest);
  return exception;
}

import type { Report } from '@/src/report/report';
import { isScalar, type Scalar } from '@/src/report/values';
import type { Warning } from '@/src/report/warnings';
import { convert } from './convert';
import { appliesTo, keysOf, type Declaration } from './declaration';
import { nameOf } from './paths';
import { findBreach } from './rules';
import { shortenLeaf, userDataLeaves } from './user-data';
import { sentValue } from './value-at';

// What a project's declarations make of one report.

type Sent = Pick<Report, 'client' | 'userData'>;

/** The leaves of user data as a row holds them: declared ones under their present key, converted or defaulted. */
export function typedLeaves({ client, userData }: Sent, declarations: readonly Declaration[]): Map<string, Scalar> {
  const { leaves } = userDataLeaves(userData);
  for (const declaration of declarations) {
    const names = keysOf(declaration).map(nameOf);
    const blank = names.map((name) => leaves.get(name)).find((leaf) => leaf !== undefined);
    for (const name of names) leaves.delete(name);
    const sent = sentValue(userData, keysOf(declaration));
    const value =
      sent === undefined ? (defaultFor(declaration, client) ?? blank) : (convert(declaration, sent) ?? sent);
    if (isScalar(value)) leaves.set(nameOf(declaration.key), typeof value === 'string' ? shortenLeaf(value) : value);
  }
  return leaves;
}

function defaultFor(declaration: Declaration, client: string): Scalar | undefined {
  return appliesTo(declaration, client) ? declaration.default : undefined;
}

/** A warning for each field whose rules the report breaks. */
export function brokenRules({ client, userData }: Sent, declarations: readonly Declaration[]): Warning[] {
  return declarations.flatMap((declaration): Warning[] => {
    const field = nameOf(declaration.key);
    const sent = sentValue(userData, keysOf(declaration));
    if (sent === undefined) return isRequired(declaration, client) ? [{ code: 'required', field }] : [];
    const breach = findBreach(declaration, sent);
    return breach ? [{ ...breach, field }] : [];
  });
}

function isRequired(declaration: Declaration, client: string): boolean {
  const { required } = declaration;
  return Array.isArray(required) ? required.includes(client) : required && appliesTo(declaration, client);
}

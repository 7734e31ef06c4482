import { convert } from '@/src/fields/convert';
import { keysOf, type Declaration } from '@/src/fields/declaration';
import { affectsRows, changedProperties, erasedKeys, keysTouched, type Edit, type Plan } from '@/src/fields/plan';
import { sentValue } from '@/src/fields/value-at';
import { addExample } from './examples';
import { storedReports } from './stored-reports';

/** How the stored values of one field would fare. */
export interface Conversion {
  key: string;
  converts: number;
  /** These stay as they were sent. */
  fails: number;
  /** Of those that fail. */
  examples: string[];
}

export interface Preview {
  conversions: Conversion[];
  /** The keys whose stored values would be erased for good. */
  erases: string[];
}

/** Counts over every stored occurrence, by the values as they were sent. */
export async function previewPlan(projectId: number, plan: Plan): Promise<Preview> {
  const tallies = plan.edits.flatMap((edit) =>
    edit.after && changesConversion(edit) ? [{ declaration: edit.after, conversion: emptyConversion(edit.after) }] : [],
  );
  if (tallies.length > 0) {
    for await (const { contents } of storedReports(projectId, keysTouched(plan.edits))) {
      for (const { declaration, conversion } of tallies) {
        const sent = sentValue(contents.userData, keysOf(declaration));
        if (sent === undefined) continue;
        if (declaration.type === 'secret' || convert(declaration, sent) !== undefined) {
          conversion.converts++;
        } else {
          conversion.fails++;
          addExample(conversion.examples, sent);
        }
      }
    }
  }
  return { conversions: tallies.map(({ conversion }) => conversion), erases: erasedKeys(plan) };
}

function changesConversion(edit: Edit): boolean {
  const { before, after } = edit;
  return (
    affectsRows(edit) || (after?.type === 'enum' && !!before && changedProperties(before, after).includes('values'))
  );
}

function emptyConversion({ key }: Declaration): Conversion {
  return { key, converts: 0, fails: 0, examples: [] };
}

import type { FieldSet } from '@/src/fields/declaration';
import type { Plan } from '@/src/fields/plan';
import { requireProjectAdministrator } from '@/src/projects/access';
import type { ProjectScope } from '@/src/projects/scope';
import { changeFields, undoChange } from './changes';
import { previewPlan, type Preview } from './preview';
import { fieldSetOf } from './stored';

// How pages and routes change fields: on behalf of an account, which must administer the project.

type MakePlan = (current: FieldSet) => Plan;

export async function previewAs(scope: ProjectScope, makePlan: MakePlan): Promise<Preview> {
  requireProjectAdministrator(scope);
  return previewPlan(scope.project.id, makePlan(fieldSetOf(scope.project)));
}

export async function changeAs(scope: ProjectScope, makePlan: MakePlan): Promise<number | null> {
  requireProjectAdministrator(scope);
  return changeFields(scope.project.id, scope.account.email, makePlan);
}

export async function undoAs(scope: ProjectScope, number: number): Promise<void> {
  requireProjectAdministrator(scope);
  await undoChange(scope.project.id, number);
}

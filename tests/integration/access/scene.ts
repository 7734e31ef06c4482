import { issueReset } from '@/src/accounts/passwords';
import { createToken } from '@/src/accounts/tokens';
import { digestBatch } from '@/src/digest/batch';
import { prisma } from '@/src/db/prisma';
import { invite } from '@/src/projects/invitations';
import { ROLES } from '@/src/projects/roles';
import { openProject } from '@/src/projects/scope';
import { marrow } from '../../support/integration';
import { createPerson, join, newEmail, type Person } from '../../support/people';
import type { TestProject } from '../../support/project';
import { bodyOf } from '../../support/reply';
import { waitFor } from '../../support/wait';

/** From the fewest rights to the most. An outsider owns another project, and an operator administers the instance. */
export const CALLERS = ['anybody', 'outsider', ...ROLES, 'operator'] as const;
export type Caller = (typeof CALLERS)[number];

export const LOCAL_REPOSITORY = '/nowhere/shop.git';

export type Cast = Record<Exclude<Caller, 'anybody'> | 'colleague' | 'leaver', Person>;

export async function createCast(): Promise<Cast> {
  const names = [...CALLERS.slice(1), 'colleague', 'leaver'];
  const people = names.map(async (name) => [name, await createPerson({ isAdmin: name === 'operator' })]);
  const cast = Object.fromEntries(await Promise.all(people));
  await join(await marrow.createProject(), cast.outsider, 'owner');
  return cast;
}

/** A project with a member of each role and bug 1. Its methods add what a row needs beyond that. */
export class Scene {
  static async create(cast: Cast) {
    const project = await marrow.createProject();
    await Promise.all([
      ...ROLES.map((role) => join(project, cast[role], role)),
      join(project, cast.colleague, 'member'),
    ]);
    const occurrenceId = await project.notify({ user_data: { plan: 'gold' } });
    await waitFor('the report to be filed', async () => {
      await digestBatch(project.id);
      return (await prisma().bug.count({ where: { projectId: project.id } })) > 0;
    });
    return new Scene(cast, project, occurrenceId);
  }

  constructor(
    readonly cast: Cast,
    readonly project: TestProject,
    readonly occurrenceId: string,
  ) {}

  get slug() {
    return this.project.slug;
  }

  /** Declares `plan`, as change 1. */
  async field() {
    bodyOf(await this.project.rest('/fields/plan', { method: 'PUT', body: { type: 'string' } }));
    return 'plan';
  }

  /** An empty bug that is merged into bug 1. */
  async mergedBug() {
    const first = await prisma().bug.findFirstOrThrow({ where: { projectId: this.project.id }, omit: { fix: true } });
    const data = { ...first, number: 2, mergedInto: 1, occurrenceCount: 0, groupingHash: crypto.randomUUID() };
    await prisma().bug.createMany({ data, skipDuplicates: true });
    return 2;
  }

  async comment({ token } = this.cast.colleague) {
    return String(bodyOf(await this.project.rest('/bugs/1/comments', { token, body: { body: 'Seen' } })).id);
  }

  async annotation() {
    const body = { bugs: [1], attribute: 'team', value: 'payments' };
    return bodyOf(await this.project.rest('/annotations', { body })).items[0].id;
  }

  async attribute() {
    bodyOf(await this.project.rest('/attributes/team', { method: 'PUT', body: {} }));
    return 'team';
  }

  async deploy() {
    const { id: environmentId } = await prisma().environment.findFirstOrThrow({
      where: { projectId: this.project.id },
    });
    return String(
      (await prisma().deploy.create({ data: { environmentId, revision: 'v1', deployedAt: new Date() } })).id,
    );
  }

  async release() {
    await prisma().release.createMany({
      data: { projectId: this.project.id, version: '1.0', announcedAt: new Date() },
      skipDuplicates: true,
    });
    return '1.0';
  }

  async channel() {
    const body = { type: 'mail', recipients: [newEmail()] };
    return String(bodyOf(await this.project.rest('/channels', { body })).id);
  }

  /** By the member. */
  async takeover() {
    const data = { projectId: this.project.id, email: newEmail(), userId: this.cast.member.id };
    return (await prisma().takeover.create({ data })).email;
  }

  /** With an issue for bug 1, and paused for good. */
  async jira() {
    const projectId = this.project.id;
    const texts = { site: 'http://localhost', email: '', token: '', projectKey: '', issueType: '', fixedStatus: '' };
    await prisma().jiraConnection.createMany({
      data: { projectId, ...texts, pausedUntil: new Date('2999-01-01') },
      skipDuplicates: true,
    });
    await prisma().jiraIssue.createMany({ data: { projectId, bugNumber: 1 }, skipDuplicates: true });
  }

  async map() {
    const data = { projectId: this.project.id, identity: {}, identityHash: crypto.randomUUID(), data: Buffer.from('') };
    return String((await prisma().symbolMap.create({ data: { ...data, kind: 'java' } })).id);
  }

  async repository() {
    const row = { projectId: this.project.id, url: LOCAL_REPOSITORY };
    await prisma().repository.createMany({ data: row, skipDuplicates: true });
  }

  async invitation(email = newEmail()) {
    // A member cannot be invited, but may hold a link from before.
    const made = await invite(await openProject(this.cast.operator, this), { email: newEmail(), role: 'viewer' });
    await prisma().invitation.update({ where: { id: made.id }, data: { email } });
    return { id: String(made.id), token: made.token };
  }

  async resetToken() {
    return (await issueReset((await createPerson()).email)).token;
  }

  async tokenId(person: Person) {
    return String((await createToken(person, 'To revoke')).id);
  }
}

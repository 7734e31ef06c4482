import { createHmac } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { HOUR } from '@/src/search/time';
import { delivered, skipAhead } from '../../support/alerts';
import { fileMany } from '../../support/inbox';
import { bodyOf } from '../../support/reply';
import { Server } from '../../support/server';
import { jira, JIRA_ACCOUNT, pagerDuty, receiver, ROUTING_KEY, slack } from '../../support/services';

let marrow: Server;
beforeAll(async () => {
  marrow = await Server.launch({ env: { MARROW_OUTBOUND_ALLOW: '127.0.0.1' } });
});
afterAll(() => marrow.remove());

async function connected(starting = receiver(), settings = {}) {
  const [service, project] = await Promise.all([starting, marrow.createProject()]);
  onTestFinished(service.close);
  const body = { type: 'webhook', url: `${service.url}/hooks/a-secret-path-1234`, ...settings };
  const channel = bodyOf(await project.rest('/channels', { body }));
  return {
    ...{ service, project, channel },
    patch: (changes, number = 1) => project.rest(`/bugs/${number}`, { method: 'PATCH', body: changes }),
    bodies: async () => (await delivered(project), service.accepted.map((request) => request.body)),
    log: async () => (await delivered(project), (await project.rest('/deliveries?limit=200')).json.items.reverse()),
  };
}

const many = (count: number, changes: (index: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, index) => changes(index));
const HOSTILE = { class_name: '<!channel> *Bold* & co', message: `<https://evil.example|click>\n${'é'.repeat(9000)}` };

describe('a webhook', () => {
  test('gets one signed alert for a new bug, and nothing of its secrets is stored or shown', async () => {
    const { service, project, channel, bodies } = await connected();
    await fileMany(project, many(3));
    expect(await bodies()).toMatchObject([
      { event: 'bug.opened', bug: { number: 1, className: 'ArgumentError' }, project: { slug: project.slug } },
    ]);
    const [{ headers, raw }] = service.accepted;
    const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${raw}`;
    const key = Buffer.from(channel.secret.replace('whsec_', ''), 'base64');
    expect(headers['webhook-signature']).toBe(`v1,${createHmac('sha256', key).update(signed).digest('base64')}`);
    const visible = JSON.stringify([
      await marrow.sql('SELECT * FROM channels, deliveries'),
      (await project.rest('/channels')).json,
    ]);
    for (const secret of [channel.secret, 'a-secret-path']) expect(visible).not.toContain(secret);
  });

  test('is told of a bug’s life, in the environments that it has chosen', async () => {
    const events = [
      'bug.reopened',
      'bug.assigned',
      'bug.commented',
      'bug.fixed',
      'bug.deployed',
      'bug.critical',
      'bug.woke',
    ];
    const { project, patch, bodies } = await connected(receiver(), { events, environments: ['Live'] });
    await project.rest('/alerts', { method: 'PATCH', body: { criticalCount: 3 } });
    await fileMany(project, [{ environment: 'live' }, ...many(4, () => ({ environment: 'staging' }))]);
    await project.rest('/environments/live', { method: 'PATCH', body: { name: 'production' } });
    await patch({ assignee: 'admin@example.com', snooze: { occurrences: 2 } });
    await project.rest('/bugs/1/comments', { body: { body: 'Mine' } });
    await fileMany(project, many(4));
    await patch({ status: 'fixed' });
    await project.deploy({ revision: 'next' });
    await marrow.settle();
    await project.notify({ revision: 'next' });
    const told = await bodies();
    expect(told.map(({ event }) => event.slice(4))).toEqual([
      'assigned',
      'commented',
      'woke',
      'critical',
      'fixed',
      'deployed',
      'reopened',
    ]);
    expect(told[1]).toMatchObject({ actor: { email: 'admin@example.com' }, details: { comment: 'Mine' } });
  });

  test('is told once of a spike, and not of a bug that is always as busy', async () => {
    const { project, bodies } = await connected(receiver(), { events: ['bug.spiked'] });
    const past = (class_name, hourly) =>
      many(30 * hourly, (index) => ({
        class_name,
        occurred_at: new Date(Date.now() - (1 + (index % 30)) * HOUR).toISOString(),
      }));
    await fileMany(project, [...past('Calm', 2), ...past('Busy', 35)]);
    for (let round = 0; round < 2; round++)
      await fileMany(
        project,
        many(120, (index) => ({ class_name: ['Calm', 'Busy', 'New'][index % 3] })),
      );
    expect(await bodies()).toMatchObject([{ bug: { className: 'Calm' }, details: { usual: 2 } }]);
  });

  test('is tried again after 503 and 429, as late as it asks, but never after another 4xx', async () => {
    const { service, project, log } = await connected();
    service.scripted.push([503, 'down'], [429, '', { 'retry-after': '120' }]);
    await project.notify();
    const [waiting] = await log();
    expect(waiting).toMatchObject({ state: 'pending', attempts: 2, failure: 'HTTP 429' });
    expect(service.seen[1].at - service.seen[0].at).toBeGreaterThanOrEqual(2000);
    expect(Date.parse(waiting.dueAt) - service.seen[1].at).toBeGreaterThanOrEqual(120_000);

    await project.notify({ class_name: 'Second' });
    await delivered(project);
    expect(service.seen).toHaveLength(2);
    service.scripted.push([200], [410, 'gone\0\nfor good']);
    await skipAhead(project, '2 minutes');
    expect(await log()).toMatchObject([
      { state: 'sent', attempts: 3, bugNumber: 1 },
      { state: 'failed', attempts: 1, failure: 'HTTP 410: gone for good' },
    ]);
  });

  test('is tried again when nothing listens', async () => {
    const { service, project, log } = await connected();
    service.close();
    await project.notify();
    expect(await log()).toMatchObject([
      { state: 'pending', attempts: 2, failure: expect.stringContaining('ECONNREFUSED') },
    ]);
  });

  test('gets ten alerts in a minute, and then one summary that counts all of the rest', async () => {
    const { project, bodies, log } = await connected(receiver(), { events: ['bug.opened', 'bug.occurred'] });
    await fileMany(project, [...many(30, (index) => ({ class_name: `Kind${index}x` })), ...many(40)]);
    expect(await bodies()).toHaveLength(10);
    await skipAhead(project, '1 minute');
    const told = await bodies();
    expect(told).toHaveLength(11);
    expect(told[10]).toMatchObject({ event: 'summary', details: { total: 31 + 70 - 10 } });
    expect(told[10].details.lines[0]).toEqual({ event: 'bug.opened', bugNumber: 6, className: 'Kind5x', count: 1 });
    expect(new Set((await log()).map(({ state }) => state))).toEqual(new Set(['sent', 'summarised']));
    await project.notify();
    expect(await bodies()).toHaveLength(12);
  });

  test('reaches no loopback address that is not allowed, by name or by a redirect', async () => {
    const [forbidden, moved] = [await receiver(undefined, '127.0.0.2'), await receiver()];
    onTestFinished(() => [forbidden, moved].forEach(({ close }) => close()));
    const { service, project, channel, log } = await connected();
    const direct = await project.rest('/channels', { body: { type: 'webhook', url: forbidden.url } });
    expect([direct.status, direct.json.error.message]).toEqual([422, expect.stringContaining('MARROW_OUTBOUND_ALLOW')]);
    service.scripted.push(...[forbidden, moved].map(({ url }) => [307, '', { location: url }]), [
      302,
      '',
      { location: moved.url },
    ]);
    for (let sent = 0; sent < 3; sent++) await project.rest(`/channels/${channel.id}/test`, { method: 'POST' });
    expect((await log()).map(({ failure }) => failure)).toEqual([
      expect.stringContaining('127.0.0.2 is on a private or loopback address'),
      null,
      'HTTP 302: a redirect that Marrow does not follow',
    ]);
    expect([forbidden.seen.length, moved.seen.length]).toEqual([0, 1]);
  });
});

test('Slack gets the client’s text as text, within its limits and in the channel’s language', async () => {
  const { project, bodies } = await connected(slack(), { type: 'slack', locale: 'de' });
  await project.notify(HOSTILE);
  await project.notify({ message: '' });
  const [hostile, blank] = await bodies();
  expect(hostile.blocks[0].text.text).toBe('Neuer Bug: #1 &lt;!channel&gt; *Bold* &amp; co');
  expect(JSON.stringify(hostile).match(/<[^>]*>/g)).toEqual([
    `<${marrow.url}/projects/${project.slug}/bugs/1|In Marrow öffnen>`,
  ]);
  expect(blank.blocks).toHaveLength(2);
});

test('PagerDuty’s incident is triggered, acknowledged and resolved, even past the limit of a minute', async () => {
  const { project, patch, bodies } = await connected(pagerDuty(), { type: 'pagerduty', routingKey: ROUTING_KEY });
  await fileMany(project, [HOSTILE, ...many(12, (index) => ({ class_name: `Kind${index}x` }))]);
  await patch({ assignee: 'admin@example.com', status: 'fixed' });
  await project.deploy({ revision: 'next' });
  const events = await bodies();
  const ofFirst = events.filter(({ dedup_key }) => dedup_key === events[0].dedup_key);
  expect([events.length, ...ofFirst.map(({ event_action }) => event_action)]).toEqual([
    12,
    'trigger',
    'acknowledge',
    'resolve',
  ]);
});

test('a mail channel says that mail is off', async () => {
  const project = await marrow.createProject();
  await project.rest('/channels', { body: { type: 'mail', recipients: ['Team <team@example.com>'] } });
  await project.notify();
  await delivered(project);
  expect((await project.rest('/deliveries')).json.items).toMatchObject([
    { to: 'team@example.com', state: 'failed', failure: 'Mail is off. Set MARROW_SMTP_URL.' },
  ]);
});

describe('Jira', () => {
  async function start() {
    const [site, project] = await Promise.all([jira(), marrow.createProject()]);
    onTestFinished(site.close);
    await fileMany(project, [HOSTILE, { message: '' }]);
    const connect = async (changes = {}) => {
      const body = { site: `${site.url}/jira/your-work`, ...JIRA_ACCOUNT, projectKey: 'shop', ...changes };
      bodyOf(await project.rest('/jira', { method: 'PUT', body }));
      await delivered(project);
      return (await project.rest('/jira')).json;
    };
    const link = async (number, body = {}) => {
      bodyOf(await project.rest(`/bugs/${number}/jira`, { body }));
      await delivered(project);
      return (await project.rest(`/bugs/${number}/jira`)).json;
    };
    const statusAfterPoll = async () => {
      await marrow.sql(`SELECT graphile_worker.add_job('pollJira')`);
      await expect
        .poll(() => marrow.sql(`SELECT FROM graphile_worker.jobs WHERE task_identifier = 'pollJira' AND key IS NULL`))
        .toEqual([]);
      await delivered(project);
      return (await project.rest('/bugs/1')).json.status;
    };
    return { site, project, connect, link, statusAfterPoll };
  }

  test('gets an issue, and fixes its bug once when that reaches the status', async () => {
    const { site, project, connect, link, statusAfterPoll } = await start();
    await connect();
    site.scripted.push([429, '', { 'retry-after': '1' }]);
    expect(await link(1)).toMatchObject({
      state: 'linked',
      key: 'SHOP-2',
      url: `${site.url}/browse/SHOP-2`,
      status: 'To Do',
    });
    expect(await statusAfterPoll()).toBe('open');
    site.issues[1].fields.status.name = 'DONE';
    expect(await statusAfterPoll()).toBe('fixed');
    await project.notify(HOSTILE);
    await marrow.settle();
    expect(await statusAfterPoll()).toBe('open');
    expect(
      await marrow.sql(
        `SELECT FROM graphile_worker.jobs WHERE key = 'pollJira' AND run_at < now() + interval '2 minutes'`,
      ),
    ).toHaveLength(1);
  });

  test('is linked by an issue’s address, and says why it cannot be', async () => {
    const { site, connect, link } = await start();
    await connect();
    expect(await link(2, { key: 'SHOP-99' })).toMatchObject({
      state: 'failed',
      failure: expect.stringContaining('Issue does not exist'),
    });
    expect(await link(2, { key: `${site.url}/browse/shop-1?focus=1` })).toMatchObject({
      state: 'linked',
      key: 'SHOP-1',
    });
    expect(site.accepted.at(-1).body.object.url).toMatch(/\/bugs\/2$/);
  });

  test('is not asked twice for an issue that it may have created', async () => {
    const { site, connect, link } = await start();
    await connect();
    site.scripted.push([200, [{ id: '7', name: 'Bug', statuses: [{ name: 'Done' }] }]], [502]);
    expect((await link(2)).failure).toContain('may have been created');
  });

  test('has its settings checked, and keeps its token to itself', async () => {
    const { project, connect } = await start();
    expect((await connect({ token: 'wrong' })).failure).toBe('HTTP 401: Unauthorized');
    expect((await connect({ fixedStatus: 'Closed' })).failure).toBe('SHOP has no status Closed, only To Do, Done.');
    expect((await connect({ fixedStatus: 'to\u00A0do' })).failure).toBeNull();
    expect(await connect({ token: undefined })).toMatchObject({ failure: null, checkedAt: expect.any(String) });
    expect(JSON.stringify(await marrow.sql('SELECT * FROM jira_connections'))).not.toContain(JIRA_ACCOUNT.token);
    const body = { site: marrow.url, email: JIRA_ACCOUNT.email, projectKey: 'SHOP' };
    expect((await project.rest('/jira', { method: 'PUT', body })).json.error.fields).toEqual(['token']);
  });
});

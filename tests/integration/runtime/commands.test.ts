import { verifyPassword } from 'better-auth/crypto';
import { describe, expect, test } from 'vitest';
import { findAccountByToken } from '@/src/accounts/tokens';
import { marrow } from '../../support/integration';
import { ADMIN, uniqueName } from '../../support/marrow';

const refusal = (message: string) => ({ code: 1, stdout: '', stderr: `${message}\n` });

describe('user create', () => {
  test('keeps the spaces of a password and drops its final line break', async () => {
    const email = `${uniqueName('ada')}@example.com`;
    const result = await marrow.cli(['user', 'create', email, '--password-stdin'], { input: ' pass phrase \r\n' });
    expect(result).toEqual({ code: 0, stdout: `Created the account ${email}.\n`, stderr: '' });

    const [user] = await marrow.sql(
      'SELECT is_admin, password FROM users JOIN credentials ON user_id = users.id WHERE email = $1',
      [email],
    );
    expect(user.is_admin).toBe(false);
    expect(await verifyPassword({ hash: user.password, password: ' pass phrase ' })).toBe(true);
  });

  test.each([
    [ADMIN.email, ADMIN.password, 'There is already an account for admin@example.com.'],
    ['ada@example.com', 'short', 'password: must have 10 to 128 characters'],
    ['ada', ADMIN.password, 'email: must be an e-mail address'],
  ])('refuses %s with the password "%s" in one line', async (email, input, message) => {
    expect(await marrow.cli(['user', 'create', email, '--password-stdin'], { input })).toEqual(refusal(message));
  });
});

describe('token create', () => {
  test("gives a token with the account's rights", async () => {
    const { token } = await marrow.cliJson(['token', 'create', ADMIN.email.toUpperCase()]);
    expect(await findAccountByToken(token)).toMatchObject({ email: ADMIN.email, isAdmin: true });
  });

  test('prints nothing to standard output for an unknown account', async () => {
    expect(await marrow.cli(['token', 'create', 'nobody@example.com', '--json'])).toEqual(
      refusal('There is no account for nobody@example.com.'),
    );
  });
});

describe('project create', () => {
  test('prints the project as JSON, from any working folder', async () => {
    const slug = uniqueName('shop');
    const project = await marrow.cliJson(['project', 'create', slug, '--name', 'Café'], { cwd: '/' });
    const keys = await marrow.sql('SELECT key FROM intake_keys WHERE project_id = $1 ORDER BY scope', [project.id]);
    const [apiKey, reportKey] = keys.map(({ key }) => key);
    const dsn = `http://${reportKey}@${new URL(marrow.url).host}/${project.id}`;
    expect(project).toEqual({ id: project.id, slug, name: 'Café', role: 'owner', apiKey, reportKey, dsn });
  });

  test('refuses a slug that is taken', async () => {
    const { slug } = await marrow.cliJson(['project', 'create', uniqueName('shop')]);
    expect(await marrow.cli(['project', 'create', slug])).toEqual(
      refusal(`There is already a project called ${slug}.`),
    );
  });
});

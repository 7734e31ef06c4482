import fs from 'node:fs/promises';
import { isIP } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { bracketed } from '@/src/config/hosts';
import { settings } from '@/src/config/settings';
import { errorMessage } from '@/src/config/start-error';
import { checkedAddress, PrivateAddressError } from '@/src/outbound/guard';
import { readCredential, type Connection } from './connection';
import { RepositoryError } from './failure';
import { runGit, type GitOptions } from './git';
import { SILENCE_SECONDS } from './limits';
import { parseRemote, type HostedRemote } from './remote';

/** The first with `http.curloptResolve`. An older git would pass over it and look the host up again. */
const MIN_GIT = { major: 2, minor: 37 };

type Command = (options: GitOptions) => Promise<unknown>;

/** Runs a command with what git needs to reach one repository and nothing else. Gives the ssh host's key, if any. */
export async function reach(connection: Connection, command: Command): Promise<string | null> {
  const remote = parseRemote(connection.url);
  if (!remote) throw new RepositoryError('notFound');
  if (remote.transport === 'file') {
    if (!settings().allowLocalRepositories) throw new RepositoryError('localRefused');
    // The system's configuration is where `safe.directory` admits a repository that another user owns.
    await command({ env: { GIT_ALLOW_PROTOCOL: 'file', GIT_CONFIG_NOSYSTEM: '0' } });
    return null;
  }
  const address = await checkedAddress(remote.host).catch((error: unknown) => {
    throw new RepositoryError(
      error instanceof PrivateAddressError ? 'privateAddress' : 'unreachable',
      errorMessage(error),
    );
  });
  if (remote.transport === 'ssh') return overSsh(connection, address, command);
  await requireRecentGit();
  await command(httpsOptions(remote, address, readCredential(connection)));
  return null;
}

export function httpsOptions({ host, port }: HostedRemote, address: string, credential: string | null): GitOptions {
  return {
    env: { GIT_ALLOW_PROTOCOL: 'https', GIT_SSL_CAINFO: process.env.GIT_SSL_CAINFO },
    config: {
      'http.followRedirects': 'false',
      'http.lowSpeedLimit': '1',
      'http.lowSpeedTime': String(SILENCE_SECONDS),
      ...(!isIP(host) && { 'http.curloptResolve': `${host}:${port}:${bracketed(address)}` }),
      ...(credential && { 'http.extraHeader': `Authorization: Basic ${Buffer.from(credential).toString('base64')}` }),
    },
  };
}

async function overSsh(connection: Connection, address: string, command: Command): Promise<string | null> {
  const key = readCredential(connection);
  if (key === null) throw new RepositoryError('denied');
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'marrow-ssh-'));
  const file = (name: string): string => path.join(folder, name);
  const config = [
    `HostName ${address}`,
    'HostKeyAlias repository',
    `IdentityFile "${file('key')}"`,
    'IdentitiesOnly yes',
    'IdentityAgent none',
    'BatchMode yes',
    `UserKnownHostsFile "${file('hosts')}"`,
    'GlobalKnownHostsFile none',
    'CheckHostIP no',
    'UpdateHostKeys no',
    `StrictHostKeyChecking ${connection.hostKey ? 'yes' : 'accept-new'}`,
    `ConnectTimeout ${SILENCE_SECONDS}`,
    `ServerAliveInterval ${SILENCE_SECONDS}`,
    'ServerAliveCountMax 1',
  ];
  try {
    await fs.writeFile(file('key'), key, { mode: 0o600 });
    await fs.writeFile(file('hosts'), connection.hostKey ?? '');
    await fs.writeFile(file('config'), config.join('\n'));
    // Git hands this command to a shell, so it is a constant. Host and path follow it as arguments.
    const ssh = { GIT_SSH_COMMAND: 'ssh -F "$MARROW_SSH_CONFIG"', MARROW_SSH_CONFIG: file('config') };
    await command({ env: { GIT_ALLOW_PROTOCOL: 'ssh', ...ssh } });
    return (await fs.readFile(file('hosts'), 'utf8')) || null;
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

async function requireRecentGit(): Promise<void> {
  const [major = 0, minor = 0] = (await runGit(['version']))?.match(/\d+/g)?.map(Number) ?? [];
  if (major < MIN_GIT.major || (major === MIN_GIT.major && minor < MIN_GIT.minor))
    throw new RepositoryError('gitTooOld');
}

// Git hosts on loopback, which serve one repository for the length of a test.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import net, { type AddressInfo } from 'node:net';
import path from 'node:path';
import ssh2 from 'ssh2';
import { onTestFinished } from 'vitest';
import type { TestRepository } from './git';

/** The host's certificate also holds this name, which no resolver knows. */
export const UNRESOLVABLE_HOST = 'git.invalid';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

function selfSigned(folder: string) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(folder, name));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=git -addext'.split(' ');
  const names = `subjectAltName=IP:127.0.0.1,DNS:${UNRESOLVABLE_HOST}`;
  execFileSync('openssl', [...request, names, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  return { certificate: cert, tls: { key: fs.readFileSync(key), cert: fs.readFileSync(cert) } };
}

/** `/shop.git` wants `credential`; `/moved.git` redirects to it; `/silent.git` never answers. */
export async function httpsHost(repository: TestRepository, credential: string) {
  const { certificate, tls } = selfSigned(path.join(repository.folder, '.git'));
  const requests: string[] = [];
  const server = https.createServer(tls, (request, response) => {
    requests.push(request.url);
    if (request.url.startsWith('/silent.git')) return;
    if (request.url.startsWith('/moved.git'))
      return response.writeHead(301, { location: request.url.replace('moved', 'shop') }).end();
    if (request.headers.authorization !== `Basic ${btoa(credential)}`)
      return response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    const advertises = request.method === 'GET';
    response.setHeader('content-type', `application/x-git-upload-pack-${advertises ? 'advertisement' : 'result'}`);
    if (advertises) response.write('001e# service=git-upload-pack\n0000');
    const flags = advertises ? ['--advertise-refs'] : [];
    const pack = spawn('git', ['upload-pack', '--stateless-rpc', ...flags, repository.folder]);
    request.pipe(pack.stdin);
    pack.stdout.pipe(response);
  });
  const port = await listen(server);
  return { port, origin: `https://127.0.0.1:${port}`, certificate, requests };
}

export function newSshKey() {
  return ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private;
}

/** Lets in whoever has `clientKey`. After `changeHostKey` it answers as another host would. */
export async function sshHost(repository: TestRepository, clientKey: string) {
  const known = (ssh2.utils.parseKey(clientKey) as ssh2.ParsedKey).getPublicSSH();
  const create = () =>
    new ssh2.Server({ hostKeys: [newSshKey()] }, (client) => {
      client.on('error', () => undefined);
      client.on('authentication', (attempt) => {
        if (attempt.method === 'publickey' && attempt.key.data.equals(known)) attempt.accept();
        else attempt.reject(['publickey']);
      });
      client.on('session', (accept) =>
        accept().on('exec', (start) => {
          const channel = start();
          const pack = spawn('git', ['upload-pack', repository.folder]);
          channel.pipe(pack.stdin);
          pack.stdout.pipe(channel, { end: false });
          pack.on('close', (code) => {
            channel.exit(code);
            channel.end();
          });
        }),
      );
    });
  let host = create();
  const port = await listen(net.createServer((socket) => host.injectSocket(socket)));
  return { url: `ssh://git@127.0.0.1:${port}/shop.git`, changeHostKey: () => void (host = create()) };
}

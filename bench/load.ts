import http from 'node:http';
import type { Marrow } from '../tests/support/marrow';

const CONNECTIONS = 64;

/** Posts `count` reports, taking `reports` in turn. It uses node:http, which leaves more of the cores to the server than fetch. */
export async function postReports(marrow: Marrow, reports: object[], count: number) {
  const bodies = reports.map((report) => Buffer.from(JSON.stringify(report)));
  const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const post = (body: Buffer) =>
    new Promise((resolve, reject) => {
      const request = http.request(`${marrow.url}/api/1.0/notify`, { method: 'POST', agent }, (response) => {
        response
          .resume()
          .on('end', () =>
            response.statusCode === 200
              ? resolve(undefined)
              : reject(new Error(`Intake answered ${response.statusCode}.`)),
          );
      });
      request.on('error', reject).end(body);
    });
  let sent = 0;
  const connection = async () => {
    while (sent < count) await post(bodies[sent++ % bodies.length]);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection)).finally(() => agent.destroy());
}

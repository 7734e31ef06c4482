import os from 'node:os';

export interface Figure {
  name: string;
  /** In milliseconds. */
  target: number;
  p50: number;
  p95: number;
}

const WARM_UP_RUNS = 2;
const RUNS = 20;

/** Times one request after another, the first few unmeasured. */
export async function measure(name: string, target: number, work: () => Promise<unknown>): Promise<Figure> {
  const times: number[] = [];
  for (let run = 0; run < WARM_UP_RUNS + RUNS; run++) {
    const startedAt = performance.now();
    await work();
    if (run >= WARM_UP_RUNS) times.push(performance.now() - startedAt);
  }
  times.sort((a, b) => a - b);
  const percentile = (share: number) => Math.round(times[Math.ceil(share * RUNS) - 1]);
  return { name, target, p50: percentile(0.5), p95: percentile(0.95) };
}

export const TABLE_HEAD = '| Request | p50 | p95 | Target |\n| --- | ---: | ---: | ---: |';

export function tableRow({ name, p50, p95, target }: Figure) {
  return `| ${name} | ${p50} ms | ${p95} ms | ${target} ms${p95 < target ? '' : ', missed'} |`;
}

export function describeMachine() {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return `${os.availableParallelism()} cores (${os.cpus()[0].model}), ${memory} GiB, Node.js ${process.versions.node}`;
}

import { hashText } from '@/src/report/hash';
import type { RelatedException, Thread } from '@/src/report/report';

// A trace holds all that a map can change, so resolving an occurrence anew leaves its payload alone.
// Thread names and registers stay out: they differ between occurrences whose frames do not.

export interface Trace {
  hash: string;
  text: string;
}

type Exception = Pick<RelatedException, 'className' | 'sentClassName' | 'threads'>;
type Traced = Exception & { related: RelatedException[] };
type TracedException = Omit<Exception, 'threads'> & { threads: Pick<Thread, 'frames' | 'sentFrames'>[] };

export function traceOf(report: Traced): Trace {
  const exceptions = [report, ...report.related].map(({ className, sentClassName, threads }): TracedException => ({
    className,
    sentClassName,
    threads: threads.map(({ frames, sentFrames }) => ({ frames, sentFrames })),
  }));
  const text = JSON.stringify(exceptions);
  return { hash: hashText(text), text };
}

export function withoutTrace<Whole extends Traced>(report: Whole): Whole {
  const strip = <Each extends Exception>(exception: Each): Each => ({
    ...exception,
    className: '',
    sentClassName: undefined,
    threads: exception.threads.map(({ sentFrames, ...thread }) => ({ ...thread, frames: [] })),
  });
  return { ...strip(report), related: report.related.map(strip) };
}

export function withTrace<Whole extends Traced>(stripped: Whole, text: string): Whole {
  const [own, ...related] = JSON.parse(text) as TracedException[];
  const fill = <Each extends Exception>(exception: Each, traced: TracedException | undefined): Each => ({
    ...exception,
    ...traced,
    threads: exception.threads.map((thread, index) => ({ ...thread, ...traced?.threads[index] })),
  });
  return {
    ...fill(stripped, own),
    related: stripped.related.map((exception, index) => fill(exception, related[index])),
  };
}

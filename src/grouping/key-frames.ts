import type { Frame } from '@/src/report/report';
import { stableAddress, stableFrame, type StableFrame } from './stable-frame';

/** Fewer would merge all callers of a shared helper. More would split a bug by the route that led to it. */
export const KEY_FRAME_COUNT = 3;

/** How many frames of an overflowed stack are searched for the cycle. */
export const MAX_CYCLE_FRAMES = 200;

/** How many frames of any other stack are searched for distinct functions. */
export const MAX_SEARCHED_FRAMES = 20_000;

export interface KeyFrame {
  frame: Frame;
  stable: StableFrame;
}

/** The frames that stand for a trace. Each function counts once, so the depth of a recursion does not. */
export function keyFrames(frames: Frame[], root: string | null, overflowed: boolean): KeyFrame[] {
  const pick = (stabilise: (frame: Frame) => StableFrame | null): KeyFrame[] => {
    const cycle = overflowed ? cycleOf(identified(frames.slice(0, MAX_CYCLE_FRAMES), stabilise)) : [];
    return firstDistinct(cycle.length > 0 ? cycle : identified(frames.slice(0, MAX_SEARCHED_FRAMES), stabilise));
  };
  // Names outlast a build and addresses do not, so addresses count only where there is no name.
  const named = pick((frame) => stableFrame(frame, root));
  return named.length > 0 ? named : pick(stableAddress);
}

type Identified = [identity: string, keyFrame: KeyFrame];

function* identified(frames: Frame[], stabilise: (frame: Frame) => StableFrame | null): Generator<Identified> {
  for (const frame of frames) {
    const stable = stabilise(frame);
    if (stable) yield [JSON.stringify(stable), { frame, stable }];
  }
}

function firstDistinct(frames: Iterable<Identified>): KeyFrame[] {
  const distinct = new Map<string, KeyFrame>();
  for (const [identity, keyFrame] of frames) {
    if (!distinct.has(identity)) distinct.set(identity, keyFrame);
    if (distinct.size === KEY_FRAME_COUNT) break;
  }
  return [...distinct.values()];
}

/** A stack runs out anywhere in the cycle, or in a function that it calls. Only the cycle's members are constant. */
function cycleOf(frames: Iterable<Identified>): Identified[] {
  const counts = new Map<string, number>();
  const repeated: Identified[] = [];
  for (const each of frames) {
    const count = (counts.get(each[0]) ?? 0) + 1;
    counts.set(each[0], count);
    // A function and a block within it make two frames without any recursion.
    if (count === 3) repeated.push(each);
  }
  return repeated.sort(([one], [other]) => (one < other ? -1 : 1));
}

import type { Frame } from '@/src/report/report';

export interface Token {
  text: string;
  color?: string;
}

/** What a page shows of a frame beyond what was reported. */
export interface FrameView {
  source: { firstLine: number; lines: Token[][] } | null;
  hostLink: string | null;
  editorLink: string | null;
}

/** By `keyOfFrame`. */
export type FrameViews = Record<string, FrameView | undefined>;

export function keyOfFrame({ file, module, line }: Frame): string {
  return JSON.stringify([file, module, line]);
}

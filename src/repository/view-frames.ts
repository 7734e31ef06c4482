import { editorLink } from '@/src/accounts/editors';
import { log } from '@/src/config/log';
import { errorMessage } from '@/src/config/start-error';
import type { ProjectScope } from '@/src/projects/scope';
import type { Frame, Report } from '@/src/report/report';
import { hasOwnLine, placesAt, type Place } from './files';
import { keyOfFrame, type FrameView, type FrameViews } from './frame-view';
import { highlight } from './highlight';
import { MAX_SOURCE_FRAMES } from './limits';
import { fileLink } from './links';
import { Mirror } from './mirror';
import { findForReading, readSource } from './source';

type Found = { place: Place; source: Frame['source'] | null; hostLink: string | null } | null;

/** Source and links for the first of the application's frames. It never rejects: the trace stands without them. */
export async function viewFrames(
  scope: ProjectScope,
  report: Pick<Report, 'fields'>,
  frames: Frame[],
): Promise<FrameViews> {
  const distinct = new Map(frames.filter(hasOwnLine).map((frame) => [keyOfFrame(frame), frame]));
  const find = distinct.size > 0 ? await finder(scope.project.id, report).catch(doWithout) : null;
  const views: FrameViews = {};
  for (const [key, frame] of [...distinct].slice(0, MAX_SOURCE_FRAMES)) {
    const found = (await find?.(frame)) ?? null;
    views[key] = (await viewOf(scope, frame, found).catch(doWithout)) ?? undefined;
  }
  return views;
}

async function finder(
  projectId: number,
  report: Pick<Report, 'fields'>,
): Promise<((frame: Frame) => Promise<Found>) | null> {
  const { revision } = report.fields;
  const mirror = await Mirror.of(projectId);
  const commit = mirror && typeof revision === 'string' && (await findForReading(mirror, revision));
  if (!commit) return null;
  const placeOf = await placesAt(mirror, commit, report);
  return async (frame) => {
    const place = placeOf(frame);
    if (!place) return null;
    // Source that came with the frame is what really ran.
    const source = frame.source ?? (await readSource(mirror, commit, place).catch(doWithout));
    return { place, source, hostLink: fileLink(mirror.repository, commit, place.path, place.line) };
  };
}

async function viewOf({ account, project }: ProjectScope, frame: Frame, found: Found): Promise<FrameView> {
  const source = found?.source ?? frame.source;
  return {
    source: source ? { firstLine: source.firstLine, lines: await highlight(frame.file ?? '', source.lines) } : null,
    hostLink: found?.hostLink ?? null,
    editorLink: found && editorLink(account, project.slug, found.place),
  };
}

function doWithout(error: unknown): null {
  log.warn(`Source could not be shown: ${errorMessage(error)}`);
  return null;
}

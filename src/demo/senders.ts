import { BROWSER_STORIES } from './browser/stories';
import { IOS_STORIES } from './ios/stories';
import { ANDROID_STORIES } from './jvm/android-stories';
import { WAREHOUSE_STORIES } from './jvm/warehouse-stories';
import { JOB_STORIES } from './rails/job-stories';
import { REQUEST_STORIES } from './rails/request-stories';
import { ANDROID_RELEASES, IOS_RELEASES, WEB_RELEASES } from './releases';
import type { Sender } from './story';

export const SENDERS: readonly Sender[] = [
  { client: 'rails', releases: WEB_RELEASES, stories: REQUEST_STORIES },
  { client: 'ruby', releases: WEB_RELEASES, stories: JOB_STORIES },
  { client: 'javascript', releases: WEB_RELEASES, stories: BROWSER_STORIES },
  { client: 'java', releases: WEB_RELEASES, stories: WAREHOUSE_STORIES },
  { client: 'ios', releases: IOS_RELEASES, stories: IOS_STORIES },
  { client: 'android', releases: ANDROID_RELEASES, stories: ANDROID_STORIES },
];

// Who may use each page, route and server action. A new one needs a row in rows/:
//
//   [name, the least of CALLERS that may use it, what a valid call needs (optional)]
//
// The test lists the names that are missing. `[slug]`, `[bug]` and `[occurrence]` are filled in from the scene.
import { ACTIONS } from './rows/actions';
import { ALERTS } from './rows/alerts';
import { ANNOTATIONS } from './rows/annotations';
import { OPERATION } from './rows/operation';
import { PAGES } from './rows/pages';
import { REST } from './rows/rest';
import { SENTRY_CLI } from './rows/sentry-cli';

export const TABLE = [PAGES, ACTIONS, REST, ALERTS, ANNOTATIONS, OPERATION, SENTRY_CLI].flat();

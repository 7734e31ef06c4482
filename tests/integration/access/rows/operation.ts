import { submitted } from '../../../support/actions';
import { API, APP, PROJECT, SETTINGS, type Row } from '../row';

export const OPERATION: Row[] = [
  ['PAGE /health', 'operator'],
  [`${APP}/health/actions.ts#retry`, 'operator'],
  [`GET ${API}/health`, 'operator'],
  [`PAGE ${PROJECT}/settings/retention`, 'viewer'],
  [
    `${SETTINGS}/retention/actions.ts#changeRetention`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({})] }),
  ],
  [
    `${SETTINGS}/retention/actions.ts#erase`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ userId: 'ada' })] }),
  ],
  [`GET ${API}${PROJECT}/retention`, 'viewer'],
  [`PUT ${API}${PROJECT}/retention`, 'administrator', { body: {} }],
  [`POST ${API}${PROJECT}/erasures`, 'administrator', { body: { userId: 'ada' } }],
];

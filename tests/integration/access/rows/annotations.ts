import { submitted } from '../../../support/actions';
import { API, BUG, PROJECT, spending, type Row } from '../row';
import type { Scene } from '../scene';

const ANNOTATING = 'ACTION components/annotations/actions.ts';
const SEEDS = `${PROJECT}/settings/annotations`;
const NOTE = { attribute: 'team', value: 'search' };
const ofAnnotation = (body?: object) => async (scene: Scene) => ({ params: { id: await scene.annotation() }, body });
const withAnnotation =
  (...args: unknown[]) =>
  async (scene: Scene) => ({ page: BUG, args: [scene.slug, await scene.annotation(), ...args] });

export const ANNOTATIONS: Row[] = [
  [`PAGE ${SEEDS}`, 'viewer'],
  [`GET ${PROJECT}/suggestions/attributes`, 'viewer'],
  [
    `${ANNOTATING}#addAnnotation`,
    'member',
    ({ slug }) => ({ page: BUG, args: [slug, { bugs: [1] }, ...submitted(NOTE)] }),
  ],
  [`${ANNOTATING}#changeAnnotation`, 'member', spending(withAnnotation(...submitted(NOTE)))],
  [`${ANNOTATING}#dropAnnotation`, 'member', withAnnotation()],
  [`${ANNOTATING}#restoreVersion`, 'member', withAnnotation(1)],
  [`${ANNOTATING}#seed`, 'administrator', ({ slug }) => ({ page: SEEDS, args: [slug, ...submitted(NOTE)] })],
  [
    `${ANNOTATING}#unseed`,
    'administrator',
    async (scene) => ({ page: SEEDS, args: [scene.slug, await scene.attribute()] }),
  ],
  [`GET ${API}${PROJECT}/annotations`, 'viewer'],
  [`POST ${API}${PROJECT}/annotations`, 'member', { body: { bugs: [1], ...NOTE } }],
  [`GET ${API}${PROJECT}/annotations/counts`, 'viewer'],
  [`PATCH ${API}${PROJECT}/annotations/[id]`, 'member', spending(ofAnnotation({ value: 'search' }))],
  [`DELETE ${API}${PROJECT}/annotations/[id]`, 'member', ofAnnotation()],
  [`GET ${API}${PROJECT}/annotations/[id]/versions`, 'viewer', ofAnnotation()],
  [`POST ${API}${PROJECT}/annotations/[id]/restore`, 'member', ofAnnotation({ version: 1 })],
  [`GET ${API}${PROJECT}/attributes`, 'viewer'],
  [`PUT ${API}${PROJECT}/attributes/[name]`, 'administrator', { params: { name: 'team' }, body: {} }],
  [
    `DELETE ${API}${PROJECT}/attributes/[name]`,
    'administrator',
    async (scene) => ({ params: { name: await scene.attribute() } }),
  ],
];

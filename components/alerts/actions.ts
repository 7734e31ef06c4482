'use server';

import {
  addChannel,
  changeChannel,
  channelChangesSchema,
  newChannelSchema,
  removeChannel,
  testChannel,
} from '@/src/alerts/channels';
import { subscribe, subscriptionSchema } from '@/src/alerts/preferences';
import {
  alertSettingsSchema,
  endTakeover,
  saveAlertSettings,
  takeOver,
  takeoverSchema,
} from '@/src/alerts/project-settings';
import { parseNumber } from '@/src/db/numbers';
import { validate } from '@/src/http/validate';
import { actIn, actOn, administer } from '@/src/web/act';
import { entriesOf, numberOf, textOf, tickedOf, type FormState } from '@/src/web/forms';

const choicesOf = (form: FormData): object => ({
  events: tickedOf(form, 'events'),
  environments: entriesOf(form, 'environments'),
  locale: textOf(form, 'locale') || undefined,
});

export async function createChannel(slug: string, type: string, _state: FormState, form: FormData): Promise<FormState> {
  const where = {
    ...(form.has('recipients') && { recipients: entriesOf(form, 'recipients') }),
    ...(form.has('url') && { url: textOf(form, 'url') }),
    ...(form.has('routingKey') && { routingKey: textOf(form, 'routingKey') }),
  };
  let secret: string | undefined;
  const state = await administer(slug, async (projectId) => {
    ({ secret } = await addChannel(projectId, validate(newChannelSchema, { type, ...where, ...choicesOf(form) })));
  });
  return { ...state, secret };
}

export async function editChannel(slug: string, id: string, _state: FormState, form: FormData): Promise<FormState> {
  return administer(slug, (projectId) =>
    changeChannel(projectId, parseNumber(id), validate(channelChangesSchema, choicesOf(form))),
  );
}

export async function deleteChannel(slug: string, id: string): Promise<FormState> {
  return administer(slug, (projectId) => removeChannel(projectId, parseNumber(id)));
}

export async function tryChannel(slug: string, id: string): Promise<FormState> {
  return administer(slug, (projectId) => testChannel(projectId, parseNumber(id)));
}

export async function changeRules(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  const rules = {
    criticalCount: numberOf(form, 'criticalCount'),
    trustedDomains: entriesOf(form, 'trustedDomains'),
    quietEnvironments: entriesOf(form, 'quietEnvironments'),
  };
  return administer(slug, (projectId) => saveAlertSettings(projectId, validate(alertSettingsSchema, rules)));
}

export async function startTakeover(slug: string, _state: FormState, form: FormData): Promise<FormState> {
  return actIn(slug, (scope) => takeOver(scope, validate(takeoverSchema, { email: textOf(form, 'email') }).email));
}

export async function stopTakeover(slug: string, email: string): Promise<FormState> {
  return actIn(slug, (scope) => endTakeover(scope, email));
}

export async function changeSubscription(
  slug: string,
  bug: string,
  _state: FormState,
  form: FormData,
): Promise<FormState> {
  const wanted = {
    everyOccurrence: form.has('everyOccurrence'),
    threshold: numberOf(form, 'threshold'),
    minutes: numberOf(form, 'minutes') ?? undefined,
  };
  return actOn(slug, bug, (scope) => subscribe(scope, validate(subscriptionSchema, wanted)));
}

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/forms/action-button';
import { Form } from '@/components/forms/form';
import { QueryLink } from '@/components/ui/address';
import { button } from '@/components/ui/button';
import { Card, CardBody, CardNote } from '@/components/ui/card';
import { ListRow } from '@/components/ui/list-row';
import { Tabs } from '@/components/ui/tabs';
import type { ChannelEvent } from '@/src/alerts/alert';
import type { ListedChannel } from '@/src/alerts/channels';
import { CHANNEL_TYPES, type ChannelType } from '@/src/alerts/destination';
import { createChannel, deleteChannel, editChannel, tryChannel } from './actions';
import { ChoiceInputs, DestinationInputs } from './channel-inputs';

interface ChannelListProps {
  slug: string;
  channels: ListedChannel[];
  /** The id of the one whose form is open. */
  editing: string | undefined;
  mayChange: boolean;
}

export function ChannelList({ slug, channels, editing, mayChange }: ChannelListProps): ReactNode {
  const t = useTranslations('alerts.channels');
  return (
    <Card title={t('title')}>
      <CardNote>{t(channels.length > 0 ? 'hint' : 'none')}</CardNote>
      <ul className="divide-y border-t empty:hidden">
        {channels.map((channel) => (
          <ChannelRow
            key={channel.id}
            {...{ slug, channel, mayChange }}
            isOpen={mayChange && editing === String(channel.id)}
          />
        ))}
      </ul>
    </Card>
  );
}

function ChannelRow({
  slug,
  channel,
  isOpen,
  mayChange,
}: {
  slug: string;
  channel: ListedChannel;
  isOpen: boolean;
  mayChange: boolean;
}): ReactNode {
  const t = useTranslations();
  const id = String(channel.id);
  const name = `${t(`alerts.types.${channel.type as ChannelType}`)}: ${channel.label}`;
  const events = channel.events.map((event) => t(`notices.events.${event as ChannelEvent}`));
  const detail = [events.join(', '), channel.environments.join(', ') || t('bugs.allEnvironments')]
    .filter(Boolean)
    .join(' · ');
  return (
    <>
      <ListRow title={name} detail={detail}>
        {mayChange && (
          <>
            <ActionButton action={tryChannel.bind(null, slug, id)}>{t('alerts.test')}</ActionButton>
            <QueryLink set={{ edit: isOpen ? null : id }} aria-expanded={isOpen} className={button('quiet')}>
              {t('alerts.channels.edit')}
            </QueryLink>
            <ActionButton
              action={deleteChannel.bind(null, slug, id)}
              variant="quiet"
              confirm={t('alerts.channels.confirm', { name })}
            >
              {t('alerts.channels.delete')}
            </ActionButton>
          </>
        )}
      </ListRow>
      {isOpen && (
        <li className="bg-subtle/60 p-4">
          <Form action={editChannel.bind(null, slug, id)}>
            <ChoiceInputs type={channel.type} channel={channel} />
          </Form>
        </li>
      )}
    </>
  );
}

export function NewChannel({ slug, type }: { slug: string; type: ChannelType }): ReactNode {
  const t = useTranslations('alerts');
  const tabs = CHANNEL_TYPES.map((each) => ({ label: t(`types.${each}`), set: { add: each }, current: each === type }));
  return (
    <Card title={t('channels.add')}>
      <Tabs label={t('channels.add')} tabs={tabs} className="px-4" />
      <CardBody>
        <Form key={type} action={createChannel.bind(null, slug, type)} submit={t('channels.submit')}>
          <DestinationInputs type={type} />
          <ChoiceInputs type={type} />
        </Form>
      </CardBody>
    </Card>
  );
}

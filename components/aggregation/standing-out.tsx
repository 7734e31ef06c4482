import { useTranslations } from 'next-intl';
import { use, type ReactNode } from 'react';
import { ShareBar, usePercent } from '@/components/charts/value-bars';
import { useFieldLabel, useFieldText } from '@/components/fields/format';
import { NarrowLink } from '@/components/search/narrow-link';
import { Card } from '@/components/ui/card';
import { MIN_SAMPLE, type Finding } from '@/src/aggregation/standing-out/rank';
import type { StandingOut as Result } from '@/src/aggregation/standing-out/standing-out';
import type { Field } from '@/src/fields/field';
import type { BugScope } from '@/src/projects/scope';

export function StandingOut({
  scope: { bug, catalog },
  result,
}: {
  scope: BugScope;
  result: Promise<Result>;
}): ReactNode {
  const t = useTranslations('aggregation.standingOut');
  const { findings, tooFew, sampled } = use(result);
  const { client } = bug;
  return (
    <Card title={t('title')}>
      {findings.length === 0 ? (
        <p className="px-4 py-3 wrap-anywhere text-muted">
          {t(tooFew ? `tooFew.${tooFew}` : 'nothing', { client, min: MIN_SAMPLE })}
        </p>
      ) : (
        <div className="space-y-3 px-4 py-3">
          <ul className="space-y-3">
            {findings.map((finding) => {
              const field = catalog.find(finding.field);
              return field && <FindingRow key={`${finding.field}:${finding.value}`} field={field} finding={finding} />;
            })}
          </ul>
          <p className="text-xs wrap-anywhere text-muted">
            {t('baseline', { client })} {sampled && t('sampled')}
          </p>
        </div>
      )}
    </Card>
  );
}

function FindingRow({ field, finding: { value, here, elsewhere } }: { field: Field; finding: Finding }): ReactNode {
  const t = useTranslations('aggregation.standingOut');
  const percent = usePercent();
  const [label, text] = [useFieldLabel()(field), useFieldText()(field, value)];
  const shares = { here: here.hits / here.total, elsewhere: elsewhere.hits / elsewhere.total };
  return (
    <li className="space-y-1">
      <p className="line-clamp-3 wrap-anywhere">
        {t.rich('finding', {
          here: percent(shares.here),
          elsewhere: percent(shares.elsewhere),
          field: label,
          value: text,
          strong: (part) => <strong className="font-semibold">{part}</strong>,
          link: (part) => (
            <NarrowLink narrowings={[{ field: field.name, value }]} className="font-semibold text-accent">
              {part}
            </NarrowLink>
          ),
        })}
      </p>
      <ShareBar share={shares.here} color="var(--color-bar)" />
      <ShareBar share={shares.elsewhere} color="var(--series-other)" />
    </li>
  );
}

import { Parts } from '@/src/protocols/parts';
import type { Breadcrumb } from '@/src/report/report';
import { isEmpty, isObject, type Json } from '@/src/report/values';
import { correctedTime } from './clock';
import { present, type Loose } from './loose';

export function readBreadcrumbs(sent: Json | undefined, clockErrorMs: number, loose: Loose): Breadcrumb[] {
  return loose.list('breadcrumbs', sent).map((crumb) => {
    const parts = new Parts();
    const type = parts.text(crumb.type);
    const { data = null } = crumb;
    const breadcrumb: Breadcrumb = present({
      at: parts.read(crumb.timestamp, (time) => correctedTime(time, clockErrorMs)),
      category: parts.text(crumb.category) ?? (type === 'default' ? undefined : type),
      level: parts.text(crumb.level)?.toLowerCase(),
      message: parts.text(crumb.message),
      data: isEmpty(data) ? undefined : isObject(data) ? data : { data },
    });
    if (!parts.allRead) loose.skip('breadcrumbs', crumb);
    return breadcrumb;
  });
}

'use client';

import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createContext, use, useDeferredValue, useState, type CSSProperties, type ReactNode } from 'react';
import { PromoteLink } from '@/components/fields/promote-link';
import { Card, CardNote } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import { ShowMore } from '@/components/ui/show-more';
import { filterTree, nodeAsJson, type TreeNode } from '@/src/occurrences/tree';
import { DescribedValue, highlight, ROW_BUTTON, ScalarValue } from './tree-values';

/** Branches start open down to this depth, unless they have more children than `OPEN_CHILDREN`. */
const OPEN_DEPTH = 2;
const OPEN_CHILDREN = 20;

const Surroundings = createContext<{ wanted: string; narrows?: string; promotesIn?: string }>({ wanted: '' });

interface ValueTreeProps {
  title: string;
  nodes: TreeNode[];
  /** The page that a value narrows. */
  narrows?: string;
  /** The slug of the project in which the reader may declare keys as fields. */
  promotesIn?: string;
}

/** A map of values that can be searched and copied. */
export function ValueTree({ title, nodes, narrows, promotesIn }: ValueTreeProps): ReactNode {
  const t = useTranslations('occurrences.tree');
  const [typed, setTyped] = useState('');
  const wanted = useDeferredValue(typed.trim());
  const shown = wanted ? filterTree(nodes, wanted) : nodes;
  const aside = (
    <>
      <input
        type="search"
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
        }}
        aria-label={t('searchIn', { title })}
        placeholder={t('search')}
        className="input h-7! w-40! text-ink sm:w-56!"
      />
      <CopyButton text={() => nodeAsJson({ key: '', kind: 'map', children: nodes })} subject={title} />
    </>
  );
  return (
    <Card title={title} aside={aside}>
      <Surroundings value={{ wanted, narrows, promotesIn }}>
        {shown.length > 0 ? <TreeNodes key={wanted} nodes={shown} /> : <CardNote>{t('noMatch', { wanted })}</CardNote>}
      </Surroundings>
    </Card>
  );
}

export function TreeNodes({ nodes, depth = 0 }: { nodes: TreeNode[]; depth?: number }): ReactNode {
  return (
    // The key column narrows by each indent, so that values line up.
    <ul
      style={{ '--keys': `${14 - depth * 1.1875}rem` } as CSSProperties}
      className={clsx('font-mono text-xs/6', depth === 0 ? 'p-2' : 'ml-3.5 border-l pl-1')}
    >
      <ShowMore items={nodes}>
        {(node) =>
          'children' in node ? <Branch key={node.key} node={node} depth={depth} /> : <Leaf key={node.key} node={node} />
        }
      </ShowMore>
    </ul>
  );
}

const ROW = 'group hover:bg-subtle/60 flex items-start gap-x-3 rounded px-2';

function Branch({ node, depth }: { node: Extract<TreeNode, { children: unknown }>; depth: number }): ReactNode {
  const t = useTranslations('occurrences.tree');
  const { wanted } = use(Surroundings);
  const [open, setOpen] = useState(wanted !== '' || (depth < OPEN_DEPTH && node.children.length <= OPEN_CHILDREN));
  return (
    <li>
      <div className={ROW}>
        <button
          type="button"
          aria-expanded={open}
          onClick={() => {
            setOpen(!open);
          }}
          className="flex min-w-0 grow items-start gap-1 text-left"
        >
          <ChevronRight
            className={clsx('mt-1.5 size-3 shrink-0 text-muted transition-transform', open && 'rotate-90')}
          />
          <span className="wrap-anywhere">{highlight(node.key, wanted)}</span>
          <span className="ml-2 shrink-0 font-sans text-muted">{t(node.kind, { count: node.children.length })}</span>
        </button>
        <CopyButton text={() => nodeAsJson(node)} subject={node.key} className={ROW_BUTTON} />
      </div>
      {open && <TreeNodes nodes={node.children} depth={depth + 1} />}
    </li>
  );
}

function Leaf({ node }: { node: Exclude<TreeNode, { children: unknown }> }): ReactNode {
  const { wanted, narrows, promotesIn } = use(Surroundings);
  return (
    <li className={clsx(ROW, 'pl-6 max-sm:flex-wrap')}>
      {node.key && (
        <span className="max-w-full shrink-0 wrap-anywhere text-muted sm:max-w-2/5 sm:min-w-(--keys)">
          {highlight(node.key, wanted)}
        </span>
      )}
      <div className="flex min-w-0 grow items-start">
        {node.kind === 'scalar' ? (
          <ScalarValue node={node} wanted={wanted} narrows={narrows} />
        ) : (
          <DescribedValue node={node} wanted={wanted} />
        )}
        {promotesIn && node.promotion && <PromoteLink slug={promotesIn} promotion={node.promotion} />}
      </div>
    </li>
  );
}

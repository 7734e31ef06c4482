import type { ReactNode } from 'react';
import ReactMarkdown, { type Components, type Options } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { isFormattable, remarkShallow } from '@/src/fields/markdown';
import { LongText } from './long-text';
import { OutsideLink } from './outside-link';

function Heading({ children }: { children?: ReactNode }): ReactNode {
  return <p className="font-semibold">{children}</p>;
}

const COMPONENTS: Components = {
  // The library has emptied an address whose scheme is not safe.
  a: ({ href, children }) => (href ? <OutsideLink href={href}>{children}</OutsideLink> : children),
  // Loading an image would tell its host who reads the page.
  img: ({ src, alt = '' }) =>
    typeof src === 'string' && src ? <OutsideLink href={src}>{alt || src}</OutsideLink> : alt,
  table: ({ children }) => (
    <div tabIndex={0} className="overflow-x-auto">
      <table>{children}</table>
    </div>
  ),
  input: ({ checked }) => (checked ? '☑' : '☐'),
  // The outline of the page is not the writer's to change.
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, Heading])),
};

interface MarkdownProps {
  plugins?: Options['remarkPlugins'];
  children: string;
}

/** Markdown that anyone may have written. HTML in it stays text. */
export function Markdown({ plugins, children }: MarkdownProps): ReactNode {
  if (!isFormattable(children)) return <LongText text={children} />;
  return (
    <div className="markdown">
      <ReactMarkdown remarkPlugins={[remarkGfm, ...(plugins ?? []), remarkShallow]} components={COMPONENTS}>
        {children}
      </ReactMarkdown>
    </div>
  );
}

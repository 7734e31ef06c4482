import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Markdown } from '@/components/ui/markdown';

const html = (text) => renderToStaticMarkup(<Markdown>{text}</Markdown>);

test('formats text, and keeps HTML in it as text', () => {
  expect(html('**bold** <img src=x onerror=alert(1)>')).toContain(
    '<strong>bold</strong> &lt;img src=x onerror=alert(1)&gt;',
  );
});

test('links only to safe addresses, and loads no image', () => {
  expect(html('[run](javascript:alert(1))')).toContain('<p>run</p>');
  const image = html('![chart](https://example.com/c.png)');
  expect(image).toMatch(/<a [^>]*noreferrer[^>]*href="https:\/\/example.com\/c.png">chart<\/a>/);
  expect(image).not.toContain('<img');
});

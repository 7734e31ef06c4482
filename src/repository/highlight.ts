import { setImmediate as yieldToRequests } from 'node:timers/promises';
import type { BundledLanguage } from 'shiki';
import { processWide } from '@/src/config/process-wide';
import type { Token } from './frame-view';

const THEME = 'marrow';
/** For one line. The rest of a line that takes longer stays plain. */
const TIME_LIMIT_MS = 200;

const EXTENSIONS: [BundledLanguage, string[]][] = [
  ['c', ['c', 'h']],
  ['csharp', ['cs']],
  ['go', ['go']],
  ['java', ['java']],
  ['javascript', ['js', 'mjs', 'cjs', 'jsx']],
  ['kotlin', ['kt', 'kts']],
  ['objective-c', ['m', 'mm']],
  ['php', ['php']],
  ['python', ['py']],
  ['ruby', ['rb', 'rake']],
  ['rust', ['rs']],
  ['swift', ['swift']],
  ['tsx', ['tsx']],
  ['typescript', ['ts', 'mts', 'cts']],
];

// Shiki is loaded by the first page that shows source, and each grammar by the first file in its language.
const highlighter = processWide('highlighter', async () => {
  const { createHighlighter, createCssVariablesTheme } = await import('shiki');
  return createHighlighter({
    langs: [],
    themes: [createCssVariablesTheme({ name: THEME, variablePrefix: '--code-' })],
  });
});

/** Cuts each line into tokens, whose colours are variables of the style sheet. Another language stays plain. */
export async function highlight(file: string, lines: string[]): Promise<Token[][]> {
  const extension = file.slice(file.lastIndexOf('.') + 1);
  const lang = EXTENSIONS.find(([, extensions]) => extensions.includes(extension))?.[0];
  if (!lang) return lines.map((text) => [{ text }]);
  const shiki = await highlighter();
  if (!shiki.getLoadedLanguages().includes(lang)) await shiki.loadLanguage(lang);
  await yieldToRequests();
  return shiki
    .codeToTokensBase(lines.join('\n'), { lang, theme: shiki.getTheme(THEME), tokenizeTimeLimit: TIME_LIMIT_MS })
    .map((tokens) => tokens.map(({ content, color }) => ({ text: content, color })));
}

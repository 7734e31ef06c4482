import { rewrite, type Rewrite } from './rewrite';

/** Blocks and lambdas are numbered in order of appearance, so each counts as the function that holds it. */
const CLOSURES: readonly Rewrite[] = [
  [/^((block|rescue|ensure)( \(\d+ levels\))? in )+/, ''],
  [/^lambda\$(.+?)\$\d+.*/, '$1'],
  [/\$lambda[$-]\d+.*/, ''],
  [/^_{2,3}\d{0,3}(.+?)_block_invoke([._]\d+)*$/, '$1'],
  [/^((implicit )?closure #\d+ .*?in |specialized |partial apply for )+/, ''],
];

const GENERATED_NUMBERS: readonly Rewrite[] = [
  // An offset into the function, and the copies that an optimiser makes of it.
  [/ \+ (0x[0-9a-f]+|\d+)$/, ''],
  [/(\.(cold|part|isra|constprop|llvm)(\.\d+)?)+$/, ''],
  // Compiled templates and callbacks: `_app_views_cart_html_erb___1581689406_4340`.
  [/(?<!_)(__+\d+_+\d+$|_+\d{6,}(_+\d+)*)/g, ''],
  [/0x[0-9a-f]{6,}/gi, '0x*'],
  // Anonymous classes in Java, and names that a bundler has made unique.
  [/\$\d+(?=$|[$.(])/g, ''],
];

/** Ruby 3.4 puts the method's owner before its name. Earlier versions do not. */
const RUBY: readonly Rewrite[] = [[/^([A-Z][\w:]*|#<.*>)[#.]/, '']];

/** Each browser decorates a name in its own way: `async Cart.total [as sum]`, `checkout/total/<`. */
const SCRIPT: readonly Rewrite[] = [
  [/^((async|new|get|set|bound) )+| \[as .*\]$/g, ''],
  [/([/.]?(<anonymous>|<computed>|<)){1,8}$/, ''],
  [/^.*[./*]/, ''],
  [/^(\?|anonymous|Anonymous function|(global|module|eval) code|Object|window|Window|HTML\w*Element)$/, ''],
];

/** A minifier hands out its names afresh in each build, shortest first. */
const MINIFIED_NAME = /^([\w$]{1,2}|[a-zA-Z_$][A-Z\d_$][\w$]|[A-Z][a-z][A-Z\d_$])$/;

/** `hosted` is a script as the browser loaded it, which may be minified. */
export type Language = 'ruby' | 'script' | 'hosted' | 'other';

/** A function's name without what differs between builds, processes and runtimes. Empty if nothing lasts. */
export function stableSymbol(symbol: string, language: Language): string {
  const name = rewrite(rewrite(symbol, CLOSURES), GENERATED_NUMBERS);
  if (language === 'other') return name === '?' ? '' : name;
  if (language === 'ruby') return rewrite(name, RUBY);
  const bare = rewrite(name, SCRIPT);
  return language === 'hosted' && MINIFIED_NAME.test(bare) ? '' : bare;
}

/** A class's name without the address of an anonymous class or the number of an inner one. */
export function stableClassName(className: string): string {
  return rewrite(className, GENERATED_NUMBERS);
}

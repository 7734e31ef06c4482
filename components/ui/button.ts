import { clsx } from 'clsx';

const VARIANTS = {
  primary: 'bg-accent text-on-accent h-8 px-3 hover:opacity-90',
  secondary: 'border-line-strong bg-surface text-ink hover:bg-subtle h-8 border px-3',
  danger: 'border-danger/40 bg-surface text-danger hover:bg-danger-soft h-8 border px-3',
  quiet: 'text-muted hover:bg-subtle hover:text-ink h-8 px-2',
  icon: 'text-muted hover:bg-subtle hover:text-ink size-6',
};

/** The classes that make a button, or a link that looks like one. */
export function button(variant: keyof typeof VARIANTS = 'secondary', className?: string): string {
  return clsx(
    'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md text-sm font-medium whitespace-nowrap transition-colors disabled:opacity-50 aria-disabled:pointer-events-none aria-disabled:opacity-50 [&_svg]:size-3.5 [&_svg]:shrink-0',
    VARIANTS[variant],
    className,
  );
}

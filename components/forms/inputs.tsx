'use client';

import { clsx } from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { useIsAtFault } from './form';

interface Labelling {
  name: string;
  label: string;
  /** What the field takes. It turns red when the value is refused. */
  hint?: string;
}

interface ControlProps {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

function Labelled({
  name,
  label,
  hint,
  control,
}: Labelling & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const atFault = useIsAtFault(name);
  return (
    <div className="min-w-0 space-y-1">
      <label htmlFor={id} className="block font-medium">
        {label}
      </label>
      {control({ id, name, 'aria-invalid': atFault, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p id={`${id}-hint`} className={clsx('text-xs', atFault ? 'text-danger' : 'text-muted')}>
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextInput({ name, label, hint, ...input }: Labelling & ComponentProps<'input'>): ReactNode {
  return (
    <Labelled
      {...{ name, label, hint }}
      control={(props) => <input className="block input [&[type=number]]:max-w-48" {...props} {...input} />}
    />
  );
}

export function TextArea({ name, label, hint, ...area }: Labelling & ComponentProps<'textarea'>): ReactNode {
  return (
    <Labelled
      {...{ name, label, hint }}
      control={(props) => <textarea rows={4} className="block input h-auto py-1.5" {...props} {...area} />}
    />
  );
}

type SelectProps = Labelling & ComponentProps<'select'> & { options: [value: string, text: string][] };

export function Select({ name, label, hint, options, ...select }: SelectProps): ReactNode {
  const control = (props: ControlProps): ReactNode => (
    <select className="input" {...props} {...select}>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
  return <Labelled {...{ name, label, hint, control }} />;
}

export function Checkbox({ label, hint, ...input }: Labelling & ComponentProps<'input'>): ReactNode {
  return (
    <label className="flex cursor-pointer items-start gap-2.5">
      <input type="checkbox" className="mt-0.5 size-4 shrink-0 accent-accent" {...input} />
      <span className="min-w-0">
        <span className="font-medium">{label}</span>
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}

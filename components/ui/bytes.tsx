import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';

const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'] as const;

export function Bytes({ count }: { count: number }): ReactNode {
  return useBytes()(count);
}

export function useBytes(): (count: number) => string {
  const format = useFormatter();
  return (count) => {
    const power = Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log2(Math.max(1, count)) / 10));
    return format.number(count / 1024 ** power, {
      style: 'unit',
      unit: BYTE_UNITS[power],
      unitDisplay: power === 0 ? 'long' : 'short',
      maximumFractionDigits: 1,
    });
  };
}

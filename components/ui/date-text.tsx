'use client';

import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { formatDate, type DateStyle } from './format-date';
import { useHydrated } from './use-hydrated';

interface DateTextProps {
  /** An ISO date, or milliseconds since the epoch. */
  value: string | number;
  style?: DateStyle;
}

/**
 * The server's time zone, clock and ICU data all differ from the browser's. Its text stands until hydration;
 * the key then swaps the element, since React never patches text whose mismatch it was told to ignore.
 */
export function DateText({ value, style = 'recent' }: DateTextProps): ReactNode {
  const locale = useLocale();
  const hydrated = useHydrated();
  const date = new Date(value);
  if (Number.isNaN(date.getTime())) return null;

  return (
    <time key={String(hydrated)} dateTime={date.toISOString()} suppressHydrationWarning>
      {formatDate(date, locale, style)}
    </time>
  );
}

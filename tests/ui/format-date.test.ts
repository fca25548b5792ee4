import { describe, expect, it } from 'vitest';
import { formatDate } from '@/components/ui/format-date';

const now = new Date(2026, 2, 18, 0, 10);
const recent = (date, locale = 'en') => formatDate(date, locale, 'recent', now);

describe('a recent date', () => {
  it('counts calendar days, not hours', () => {
    expect(recent(new Date(2026, 2, 18, 0, 0))).toBe('Today');
    expect(recent(new Date(2026, 2, 17, 23, 59))).toBe('Yesterday');
    expect(recent(new Date(2026, 2, 16, 23, 59))).toBe('Monday');
  });

  it('stops naming the weekday before it could mean today', () => {
    expect(recent(new Date(2026, 2, 12))).toBe('Thursday');
    expect(recent(new Date(2026, 2, 11))).toBe('Mar 11');
  });

  it('names the year only when it is another', () => {
    expect(recent(new Date(2025, 11, 31))).toBe('Dec 31, 2025');
  });

  it('gives a future date as a date', () => {
    expect(recent(new Date(2026, 2, 20))).toBe('Mar 20');
  });

  it('speaks the locale', () => {
    expect(['de', 'zh', 'ar'].map((locale) => recent(new Date(2026, 2, 17), locale))).toEqual([
      'Gestern',
      '昨天',
      'أمس',
    ]);
  });
});

import { useTranslations } from 'next-intl';

/**
 * "1 hr 5 min". Built from our own messages rather than `Intl`, whose wording differs between the server's
 * ICU and the browser's, so the text is safe anywhere, attributes included.
 */
export function useDuration(): (seconds: number) => string {
  const t = useTranslations('common.duration');
  return (seconds) => {
    if (Math.round(seconds) < 60) return t('seconds', { seconds: String(Math.max(0, Math.round(seconds))) });
    const total = Math.round(seconds / 60);
    const parts = { hours: String(Math.floor(total / 60)), minutes: String(total % 60) };
    if (total < 60) return t('minutes', parts);
    return t(total % 60 === 0 ? 'hours' : 'hoursAndMinutes', parts);
  };
}

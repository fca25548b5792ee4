import { useTranslations } from 'next-intl';
import { errorCodeOf } from '@/lib/api/errors';

export function isOffline(error: unknown): boolean {
  return errorCodeOf(error) === 'offline';
}

/** Puts anything thrown into the listener's language, by its code. */
export function useErrorMessage(): (error: unknown) => string {
  const t = useTranslations('errors');
  return (error) => t(errorCodeOf(error));
}

import { useTranslations } from 'next-intl';

function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

export function isOffline(error: unknown): boolean {
  return ['offline', 'network'].includes(codeOf(error) ?? '');
}

/** Puts an error from the API into the listener's language, by its code. */
export function useErrorMessage(): (error: unknown) => string {
  const t = useTranslations();
  return (error) => {
    if (isOffline(error)) return t('common.needsConnection');
    const key = `errors.${codeOf(error)}` as 'common.unexpected';
    return t(t.has(key) ? key : 'common.unexpected');
  };
}

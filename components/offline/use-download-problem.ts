import { useTranslations } from 'next-intl';
import { useErrorMessage } from '@/components/ui/use-error-message';
import type { DownloadProblem } from '@/lib/offline/download-list';

export function useDownloadProblem(): (problem: DownloadProblem) => string {
  const t = useTranslations('offline.problems');
  const messageOf = useErrorMessage();
  return (problem) =>
    problem === 'disk-full' || problem === 'interrupted' || problem === 'unavailable'
      ? t(problem)
      : messageOf({ code: problem });
}

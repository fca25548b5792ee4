import { WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { SkeletonText } from '@/components/ui/skeleton';

/** Stands for what a row does not know of its show or episode. */
export function MissingDetails({ offline }: { offline: boolean }): ReactNode {
  const t = useTranslations();
  if (!offline) return <SkeletonText />;
  return <EmptyState icon={WifiOff} title={t('common.offline')} message={t('errors.offline')} />;
}

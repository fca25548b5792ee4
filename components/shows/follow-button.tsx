'use client';

import { Check, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import type { ShowSummary } from '@/lib/api/types';
import { useSetFollowing } from './use-set-following';

export function FollowButton({ show, compact }: { show: ShowSummary; compact?: boolean }): ReactNode {
  const t = useTranslations('shows');
  const setFollowing = useSetFollowing();
  const shared = {
    icon: show.following ? Check : Plus,
    className: 'needs-script',
    onClick: () => setFollowing(show, !show.following),
  };

  return compact ? (
    <IconButton
      {...shared}
      variant={show.following ? 'quiet' : 'filled'}
      label={t(show.following ? 'unfollowNamed' : 'followNamed', { title: show.title })}
    />
  ) : (
    <Button {...shared} size="large" title={show.following ? t('unfollow') : undefined}>
      {t(show.following ? 'following' : 'follow')}
    </Button>
  );
}

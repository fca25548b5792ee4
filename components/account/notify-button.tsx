'use client';

import { Bell, BellRing } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Spinner } from '@/components/ui/spinner';
import type { Show } from '@/lib/api/types';
import { useNotifications } from './use-notifications';

/** Opts in to a followed show's new episodes. On a device that is not subscribed yet it shows as off. */
export function NotifyButton({ show }: { show: Pick<Show, 'id' | 'following' | 'notify'> }): ReactNode {
  const t = useTranslations('account.notifications');
  const { isSubscribed, setNotify } = useNotifications();
  const [busy, setBusy] = useState(false);
  if (!show.following) return null;
  const isOn = show.notify && isSubscribed !== false;

  function toggle(): void {
    if (busy) return;
    setBusy(true);
    void setNotify(show.id, !isOn).then(() => setBusy(false));
  }

  return (
    <IconButton
      className="needs-script"
      label={t('toggle')}

      aria-pressed={isOn}
      onClick={toggle}
    >
      {busy ? <Spinner /> : isOn ? <BellRing aria-hidden fill="currentColor" /> : <Bell aria-hidden />}
    </IconButton>
  );
}

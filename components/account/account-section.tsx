'use client';

import { BellRing, Hand, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/shell/navigation';
import { ButtonRow, ListSection, rowClass, RowContent } from '@/components/ui/list';
import { to } from '@/lib/routes';
import styles from './account.module.css';
import { useNotifications } from './use-notifications';
import { useSession } from './use-session';

/** For the top of Settings. */
export function AccountSection(): ReactNode {
  const t = useTranslations();
  const account = useSession()?.account;
  const { isSubscribed, sendTest } = useNotifications();
  const avatar = (
    <span className={styles.avatar} aria-hidden>
      {account ? [...account.name][0]?.toUpperCase() : <UserRound />}
    </span>
  );

  return (
    <ListSection>
      {account ? (
        <Link push={to('profile')} className={rowClass}>
          <RowContent
            leading={avatar}
            title={<bdi>{account.name}</bdi>}
            subtitle={t('routes.profile')}
            accessory="chevron"
          />
        </Link>
      ) : (
        <Link present={to('sign-in')} className={rowClass}>
          <RowContent
            leading={avatar}
            title={t('routes.signIn')}
            subtitle={t('account.invitation')}
            accessory="chevron"
          />
        </Link>
      )}
      <Link push={to('privacy')} className={rowClass}>
        <RowContent icon={Hand} title={t('routes.privacy')} accessory="chevron" />
      </Link>
      {isSubscribed && (
        <ButtonRow icon={BellRing} title={t('account.notifications.sendTest')} onClick={sendTest} />
      )}
    </ListSection>
  );
}

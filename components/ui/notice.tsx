import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './notice.module.css';

interface NoticeProps {
  icon?: LucideIcon;
  tone?: 'error' | 'info';
  /** A small button or link. */
  action?: ReactNode;
  children: ReactNode;
}

/** A banner above content that is still usable. */
export function Notice({
  icon: Icon = CircleAlert,
  tone = 'error',
  action,
  children,
}: NoticeProps): ReactNode {
  return (
    <div className={styles.notice} data-tone={tone}>
      <Icon aria-hidden size={20} />
      <p role={tone === 'error' ? 'alert' : undefined}>{children}</p>
      {action}
    </div>
  );
}

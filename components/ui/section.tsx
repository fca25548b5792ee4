import { useId, type ReactNode } from 'react';
import styles from './section.module.css';

interface SectionProps {
  title: string;
  /** A control beside the title. */
  action?: ReactNode;
  children: ReactNode;
}

/** A titled part of a content screen. */
export function Section({ title, action, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={styles.section}>
      <div className={styles.header}>
        <h2 id={id}>{title}</h2>
        {action}
      </div>
      {children}
    </div>
  );
}

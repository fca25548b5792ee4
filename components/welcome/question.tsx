import type { ReactNode } from 'react';
import styles from './welcome.module.css';

export function Question({
  title,
  text,
  children,
}: {
  title: string;
  text: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.question}>
      <h2>{title}</h2>
      <p>{text}</p>
      {children}
    </div>
  );
}

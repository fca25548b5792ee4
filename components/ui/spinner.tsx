import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './spinner.module.css';

/** Decorative: whatever holds it says in words that it is busy. */
export function Spinner({ size = 20 }: { size?: number }): ReactNode {
  return <LoaderCircle aria-hidden size={size} className={styles.spinner} />;
}

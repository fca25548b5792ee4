import type { CSSProperties, ReactNode } from 'react';
import styles from './skeleton.module.css';

interface SkeletonProps {
  width?: CSSProperties['inlineSize'];
  /** A line of text unless given. */
  height?: CSSProperties['blockSize'];
  square?: boolean;
}

export function Skeleton({ width, height, square }: SkeletonProps): ReactNode {
  return (
    <span
      className={square ? styles.square : styles.line}
      style={{ inlineSize: width, blockSize: height }}
      aria-hidden
    />
  );
}

/** Stands in for a list of rows with artwork. */
export function SkeletonRows({
  count = 6,
  artwork = true,
}: {
  count?: number;
  artwork?: boolean;
}): ReactNode {
  return Array.from({ length: count }, (_, index) => (
    <div key={index} className={styles.row}>
      {artwork && <Skeleton square width={56} />}
      <div className={styles.lines}>
        <Skeleton width="28%" height="0.6rem" />
        <Skeleton width={`${88 - ((index * 17) % 35)}%`} />
        <Skeleton width="45%" height="0.6rem" />
      </div>
    </div>
  ));
}

/** Stands in for paragraphs. */
export function SkeletonText({ lines = 5 }: { lines?: number }): ReactNode {
  return (
    <div className={styles.row}>
      <div className={styles.lines}>
        {Array.from({ length: lines }, (_, index) => (
          <Skeleton key={index} width={index === lines - 1 ? '55%' : `${100 - ((index * 7) % 12)}%`} />
        ))}
      </div>
    </div>
  );
}

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

interface DownloadRingProps {
  bytes: number;
  totalBytes: number | null;
  size?: number;
  /** Draws a stop square inside. */
  stop?: boolean;
}

export function DownloadRing({ bytes, totalBytes, size, stop }: DownloadRingProps): ReactNode {
  const t = useTranslations('offline');
  const percent = totalBytes ? Math.min(100, Math.floor((100 * bytes) / totalBytes)) : undefined;
  return (
    <svg
      role="progressbar"
      aria-label={t('downloading')}
      aria-valuenow={percent}
      viewBox="0 0 24 24"
      width={size}
      height={size}
    >
      <g
        fill="none"
        stroke="currentColor"
        strokeWidth={2.5}
        strokeLinecap="round"
        transform="rotate(-90 12 12)"
      >
        <circle cx={12} cy={12} r={10} opacity={0.25} />
        <circle
          cx={12}
          cy={12}
          r={10}
          pathLength={100}
          strokeDasharray={percent === undefined ? '4 8.5' : `${percent} 100`}
        />
      </g>
      {stop && <rect x={8.5} y={8.5} width={7} height={7} rx={1.5} fill="currentColor" />}
    </svg>
  );
}

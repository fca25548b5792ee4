import { Link2, Pause, RotateCcw, RotateCw } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { genres } from '@/components/search/genres';
import styles from './pictures.module.css';

const waveform = [18, 34, 52, 30, 70, 92, 58, 40, 76, 100, 64, 36, 54, 82, 46, 28, 60, 42, 24, 14];

function Cover({ genre }: { genre: (typeof genres)[number] }): ReactNode {
  return (
    <span className={styles.cover} style={{ '--tint': genre.color } as CSSProperties}>
      <genre.icon strokeWidth={1.6} />
    </span>
  );
}

export function FollowPicture(): ReactNode {
  return (
    <div aria-hidden className={styles.picture}>
      <div className={styles.wall}>
        {[0, 2, 1, 4, 10, 9, 8, 11, 6].map(
          (index) => genres[index] && <Cover key={index} genre={genres[index]} />,
        )}
      </div>
    </div>
  );
}

export function ListenPicture(): ReactNode {
  return (
    <div aria-hidden className={styles.picture}>
      <div className={styles.player}>
        <Cover genre={genres[2]} />
        <div className={styles.waveform}>
          {waveform.map((height, index) => (
            <span key={index} style={{ blockSize: `${height}%` }} />
          ))}
        </div>
        <div className={styles.transport}>
          <RotateCcw />
          <Pause fill="currentColor" />
          <RotateCw />
        </div>
      </div>
    </div>
  );
}

export function SharePicture(): ReactNode {
  return (
    <div aria-hidden className={styles.picture}>
      {[genres[4], genres[1], genres[10]].map((genre) => (
        <div key={genre.id} className={styles.screen}>
          <Cover genre={genre} />
          <i />
          <i />
          <i />
        </div>
      ))}
      <div className={styles.link}>
        <Link2 /> 12:34
      </div>
    </div>
  );
}

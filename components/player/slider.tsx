import type { ComponentProps, ReactNode } from 'react';
import { classNames } from '@/components/ui/class-names';
import styles from './slider.module.css';

interface SliderProps extends ComponentProps<'input'> {
  value: number;
  max: number;
  /** Values at which the track has a gap. */
  marks?: number[];
  bufferedPercent?: number;
}

/** The browser's own range input, with its keys and its voice, laid invisibly over a track that we draw. */
export function Slider({ marks = [], bufferedPercent, className, ...input }: SliderProps): ReactNode {
  const percent = (value: number): string =>
    `${Math.min(100, (100 * value) / (input.max || Infinity)).toFixed(2)}%`;
  const gaps = marks
    .filter((mark) => mark > 0 && mark < input.max)
    .map(percent)
    .map((at) => `#000 calc(${at} - 1px), #0000 0 calc(${at} + 1px), #000 0`);

  return (
    <div className={classNames(styles.slider, className)}>
      <input type="range" min={0} {...input} />
      <div
        className={styles.track}
        style={gaps.length > 0 ? { maskImage: `linear-gradient(to right, ${gaps.join()})` } : undefined}
      >
        {bufferedPercent !== undefined && (
          <div className={styles.buffered} style={{ inlineSize: `${bufferedPercent}%` }} />
        )}
        <div className={styles.filled} style={{ inlineSize: percent(input.value) }} />
      </div>
    </div>
  );
}

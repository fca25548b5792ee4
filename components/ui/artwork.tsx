'use client';

import { Podcast } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import styles from './artwork.module.css';
import { classNames } from './class-names';

interface ArtworkProps {
  src: string | null | undefined;
  /** Leave it out beside a title that says the same. */
  alt?: string;
  /** Width in CSS pixels. Without it the artwork fills its parent's width. */
  size?: number;
  /** A smaller copy that is probably cached, shown until `src` arrives. */
  preview?: string | null;
  /** For the one picture that leads a screen: loads it first. */
  priority?: boolean;
  shadow?: boolean;
  className?: string;
}

/** Always square and sized before it loads, so nothing moves when the picture arrives or fails. */
export function Artwork({
  src,
  alt = '',
  size,
  preview,
  priority,
  shadow,
  className,
}: ArtworkProps): ReactNode {
  const [failed, setFailed] = useState<string>();

  return (
    <span
      className={classNames(styles.artwork, shadow && styles.shadow, className)}
      style={{ inlineSize: size, backgroundImage: preview ? `url(${JSON.stringify(preview)})` : undefined }}
    >
      {src && src !== failed ? (
        <img
          src={src}
          alt={alt}
          loading={priority ? 'eager' : 'lazy'}
          fetchPriority={priority ? 'high' : undefined}
          decoding="async"
          draggable={false}
          onError={() => setFailed(src)}
          ref={(image) => {
            // An error that came before hydration is never replayed.
            if (image?.complete && image.currentSrc && image.naturalWidth === 0) setFailed(src);
          }}
        />
      ) : (
        <span className={styles.missing} role={alt ? 'img' : undefined} aria-label={alt || undefined}>
          <Podcast aria-hidden strokeWidth={1.5} />
        </span>
      )}
    </span>
  );
}

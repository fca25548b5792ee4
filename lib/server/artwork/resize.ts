import { limits } from '@/lib/feeds/limits';

/** A square WebP, or null if the bytes are not a picture that we take. */
export async function resize(bytes: Buffer, size: number): Promise<Buffer | null> {
  if (!isPhoto(bytes)) return null;
  // Loaded on first use: it costs memory and start-up time that most requests have no need of.
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  return sharp(bytes, { limitInputPixels: limits.artworkPixels, failOn: 'error', autoOrient: true })
    .timeout({ seconds: 10 })
    .resize(size, size, { fit: 'cover' })
    .webp({ quality: 82, effort: 2 })
    .toBuffer()
    .catch(() => null);
}

/** JPEG, PNG, GIF, WebP or AVIF. sharp reads many more, but SVG and the like are no input to take from strangers. */
function isPhoto(bytes: Buffer): boolean {
  return /^(\xff\xd8\xff|\x89PNG|GIF8|RIFF.{4}WEBP|.{4}ftypavif)/s.test(bytes.toString('latin1', 0, 12));
}

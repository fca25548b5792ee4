import type { Episode } from '@/lib/api/types';

// Every episode row offers these, while the code behind them is needed only after a tap.

export async function download(episode: Episode): Promise<void> {
  (await import('./downloads')).startDownload(episode);
}

/** Cancels a download, or frees the space of a finished one. */
export async function removeDownload(episodeId: string): Promise<void> {
  await (await import('./downloads')).deleteDownload(episodeId);
}

export async function removeAllDownloads(): Promise<void> {
  await (await import('./downloads')).deleteAllDownloads();
}

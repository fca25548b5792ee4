import { useTranslations } from 'next-intl';
import type { Episode } from '@/lib/api/types';
import { dialogs } from '@/lib/dialogs';
import { clock, playerState } from '@/lib/player/state';
import { formatClock } from '@/lib/player/time';
import { hrefOf, to } from '@/lib/routes';
import { toast } from '@/lib/toasts';

type Share = (episode: Episode, moment?: { seconds: number }) => Promise<void>;

/** Shares an episode at the given moment. Without one, it asks whether to start where the listener is. */
export function useShareEpisode(): Share {
  const t = useTranslations();

  async function handOver(episode: Episode, seconds: number): Promise<void> {
    const url =
      location.origin + hrefOf(to('episode', { id: episode.id, t: Math.floor(seconds) || undefined }));
    try {
      if (navigator.share) return await navigator.share({ title: episode.title, url });
      await navigator.clipboard.writeText(url);
      toast({ content: t('player.share.copied') });
    } catch (error) {
      if (error instanceof DOMException && error.name === 'AbortError') return;
      // Plain http has no clipboard, so the link is shown to be copied by hand.
      await dialogs.alert({
        title: t('player.share.copyByHand'),
        message: url,
        buttons: [{ id: 'done', label: t('common.done'), role: 'primary' }],
      });
    }
  }

  return async (episode, moment) => {
    const isHeld = playerState.get().episode?.id === episode.id;
    const position = isHeld ? clock.get().position : episode.positionSeconds;
    if (moment || position < 1) return handOver(episode, moment?.seconds ?? 0);
    const choice = await dialogs.actionSheet({
      title: episode.title,
      buttons: [
        { id: 'start', label: t('player.share.fromStart'), role: 'secondary' },
        { id: 'here', label: t('player.share.from', { time: formatClock(position) }), role: 'secondary' },
        { id: 'cancel', label: t('common.cancel'), role: 'cancel' },
      ],
    });
    if (choice === 'start' || choice === 'here') await handOver(episode, choice === 'here' ? position : 0);
  };
}

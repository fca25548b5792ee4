import type { Session } from '@/lib/api/types';
import { getQueryClient } from '@/lib/queries/client';
import { keys } from '@/lib/queries/keys';
import { reload } from '@/lib/queries/staleness';

/** Keeps the page true to its cookie, which this window, another one or the server may change. */
export function watchSession(): () => void {
  const client = getQueryClient();
  const current = () => client.getQueryData<Session>(keys.session());
  let known = current();

  return client.getQueryCache().subscribe(({ query }) => {
    if (query.queryKey[0] !== keys.session()[0]) return;
    const [before, now] = [known, current()];
    known = now ?? known;
    if (!before || !now || before.listenerId === now.listenerId) return;
    if (before.account) void import('./actions').then(({ forgetListener }) => forgetListener());
    else if (now.account) void reload(client, { predicate: (other) => other !== query });
  });
}

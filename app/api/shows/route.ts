import { z } from 'zod';
import type { RefreshedShow } from '@/lib/api/feeds';
import { addShow } from '@/lib/server/catalogue/add-show';
import { route } from '@/lib/server/http';
import { follow } from '@/lib/server/library/follows';

export const POST = route(
  { body: z.object({ url: z.string() }), rate: 'fetch' },
  async ({ body, caller, listener }): Promise<RefreshedShow> => {
    const show = await addShow(body.url, { listenerId: caller?.id });
    await follow((await listener()).id, show.id);
    return show;
  },
);

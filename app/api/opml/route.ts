import { originOf, route } from '@/lib/server/http';
import { exportOpml } from '@/lib/server/imports';

export const GET = route({}, async ({ request, caller }) => {
  return new Response(await exportOpml(caller, originOf(request.headers)), {
    headers: {
      'content-type': 'text/x-opml+xml; charset=utf-8',
      'content-disposition': 'attachment; filename="tabcast.opml"',
    },
  });
});

import { signOut } from '@/lib/server/auth/accounts';
import { onwards } from '@/lib/server/auth/forms';
import { route } from '@/lib/server/http';

/** A guest is left as they are: without the cookie their library would be out of reach for good. */
export const POST = route({ access: 'public', form: onwards }, async ({ request, caller, setCookies }) => {
  if (caller?.account) setCookies(await signOut(request.headers));
});

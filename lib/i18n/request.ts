import { getRequestConfig } from 'next-intl/server';
import { isLocale } from './locales';
import { loadMessages } from './messages';

/** For next-intl's server functions, which are always told their locale: the middleware has read it from the URL. */
export default getRequestConfig(async ({ locale: asked }) => {
  const locale = isLocale(asked) ? asked : 'en';
  return { locale, messages: await loadMessages(locale), timeZone: 'UTC' };
});

import type {} from 'next-intl';
import type english from '@/messages/en';
import type { Locale } from './locales';

export type Messages = typeof english;

declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}

const loaders: Record<Locale, () => Promise<{ default: Messages }>> = {
  en: () => import('@/messages/en'),
  de: () => import('@/messages/de'),
  zh: () => import('@/messages/zh'),
  ar: () => import('@/messages/ar'),
};

export async function loadMessages(locale: Locale): Promise<Messages> {
  return (await loaders[locale]()).default;
}

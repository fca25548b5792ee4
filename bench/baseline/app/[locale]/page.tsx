'use client';

import { IntlProvider, useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';

const messages = { common: { done: 'A bare Next page with next-intl' } };

function Heading(): ReactNode {
  return <h1>{useTranslations('common')('done')}</h1>;
}

export default function Page(): ReactNode {
  useEffect(() => document.documentElement.setAttribute('data-hydrated', ''), []);
  return (
    <IntlProvider locale="en" timeZone="UTC" messages={messages}>
      <Heading />
    </IntlProvider>
  );
}

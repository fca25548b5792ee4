import type { ReactNode } from 'react';

// Rendered for each request, as Tabcast's pages are.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}

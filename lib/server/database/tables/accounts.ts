import type { ColumnType } from 'kysely';
import type { Flag, Time } from './columns';

/** better-auth's columns read differently on each engine. Both take these forms when written. */
type AuthTime = ColumnType<Date | string, string, string>;
type AuthFlag = ColumnType<boolean | Flag, Flag, Flag>;

interface AuthRow {
  id: string;
  createdAt: AuthTime;
  updatedAt: AuthTime;
}

export interface AccountTables {
  /** Guests and accounts alike. */
  listeners: AuthRow & { name: string; email: string; emailVerified: AuthFlag; isAnonymous: AuthFlag };
  sessions: AuthRow & { userId: string; token: string; expiresAt: AuthTime; userAgent: string | null };
  verifications: AuthRow & { identifier: string; value: string; expiresAt: AuthTime };
  secrets: { name: string; value: string };
  /** Rate limits that every instance must agree on. */
  attempts: { key: string; count: number; resetsAt: Time };
}

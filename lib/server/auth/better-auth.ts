import 'server-only';
import { betterAuth } from 'better-auth';
import { anonymous } from 'better-auth/plugins/anonymous';
import { engine, rootDatabase, type Database } from '../database';
import { log } from '../log';
import { settings } from '../settings';
import { singleton } from '../singleton';
import { cookiePrefix, sessionSeconds } from './caller';
import { secret } from './secrets';

function create(database: Database, authSecret: string) {
  return betterAuth({
    appName: 'Tabcast',
    // Our own routes call its API and its HTTP handler is not mounted, so it never builds a link.
    baseURL: settings().publicUrl ?? 'http://localhost',
    secret: authSecret,
    database: { db: database, type: engine(), transaction: true },
    user: { modelName: 'listeners' },
    session: { modelName: 'sessions', expiresIn: sessionSeconds, freshAge: 0 },
    account: { modelName: 'credentials' },
    verification: { modelName: 'verifications' },
    emailAndPassword: { enabled: true },
    plugins: [anonymous()],
    // The route wrapper adds `Secure` for each request that came over TLS.
    advanced: { cookiePrefix, useSecureCookies: false, ipAddress: { disableIpTracking: true } },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_level, message) => log.debug(message, { source: 'better-auth' }) },
  });
}

export type Auth = ReturnType<typeof create>;

const instances = singleton('auth', () => new WeakMap<Database, Auth>());

export async function auth(): Promise<Auth> {
  const database = rootDatabase();
  const authSecret = await secret('auth');
  const instance = instances.get(database) ?? create(database, authSecret);
  instances.set(database, instance);
  return instance;
}

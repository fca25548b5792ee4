import { replacePassword } from '@/lib/server/auth/operator';
import { closeDatabase } from '@/lib/server/database';

const [email] = process.argv.slice(2);
if (!email) throw new Error('Name the account: tabcast reset-password <e-mail>');

const password = await replacePassword(email).finally(closeDatabase);
console.log(`Every device of ${email} is signed out.\nPassword: ${password}`);

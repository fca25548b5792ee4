import { addAccount } from '@/lib/server/auth/operator';
import { closeDatabase } from '@/lib/server/database';

const [email] = process.argv.slice(2);
if (!email) throw new Error('Name the account: tabcast add-account <e-mail>');

const { id, password } = await addAccount(email).finally(closeDatabase);
console.log(`Added ${email}.\nAccount id: ${id}\nPassword: ${password}`);

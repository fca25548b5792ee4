import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback that asks for a password and keeps what it gets. */
export async function startMailServer() {
  const mails: { to: string; subject: string; text: string; link: URL }[] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      password === 'stamp' ? done(null, { user: username }) : done(new Error('Wrong password')),
    async onData(stream, session, done) {
      const { subject, text } = await PostalMime.parse(await buffer(stream));
      mails.push({
        to: session.envelope.rcptTo[0].address,
        subject,
        text,
        link: new URL(/http\S+/.exec(text)[0]),
      });
      done();
    },
  });
  const socket = server.listen(0, '127.0.0.1');
  await once(socket, 'listening');
  const host = `127.0.0.1:${socket.address().port}`;
  return {
    mails,
    host,
    url: `smtp://post:stamp@${host}`,
    close: () => new Promise((done) => server.close(done)),
  };
}

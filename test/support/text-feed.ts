import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** A decoder that prints whatever the test says, over the plain-text bridge. */
export async function textFeed() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const connected = new Promise<Socket>((resolve) =>
    server.once('connection', (socket) => resolve(socket.on('error', () => {}))),
  );
  return {
    pane: { engine: 'text', address: `127.0.0.1:${(server.address() as AddressInfo).port}` },
    print: async (text: string) => void (await connected).write(text),
  };
}

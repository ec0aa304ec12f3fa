import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, onTestFinished, vi } from 'vitest';

const parser = new XMLParser({
  ignoreAttributes: false,
  ignoreDeclaration: true,
  attributeNamePrefix: '',
  textNodeName: 'count',
  parseTagValue: false,
});

/** A document's children, and the name of its `root`. */
export function readXml(xml: string) {
  expect(XMLValidator.validate(xml)).toBe(true);
  const document = parser.parse(xml);
  const root = Object.keys(document)[0]!;
  return { root, ...document[root] };
}

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 30_000, interval: 20 });
}

/** A program that listens for N1MM's messages. */
export async function startReceiver(port = 0) {
  const socket = createSocket('udp4').bind(port, '127.0.0.1');
  const datagrams: string[] = [];
  socket.on('message', (datagram) => datagrams.push(String(datagram)));
  await once(socket, 'listening');
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= new Promise((resolve) => socket.close(resolve)));
  onTestFinished(close);
  const heard = (root = '') => datagrams.map(readXml).filter((each) => each.root.startsWith(root));
  const bound = socket.address().port;
  return {
    port: bound,
    address: `127.0.0.1:${bound}`,
    heard,
    hears: (message: object) =>
      eventually(() => expect(heard()).toContainEqual(expect.objectContaining(message))),
    close,
  };
}

/** A scoreboard, which accepts everything until it is given another `answer`. */
export async function startBoard() {
  const board = {
    url: '',
    posts: [] as { headers: IncomingHttpHeaders; login: string; xml: string }[],
    answer: (response: ServerResponse): unknown =>
      response.end('{"status":200,"status_message":"OK-Full"}'),
  };
  const server = createServer((request, response) => {
    const { headers } = request;
    const login = String(Buffer.from(headers.authorization?.slice(6) ?? '', 'base64'));
    text(request).then(
      (xml) => {
        board.posts.push({ headers, login, xml });
        board.answer(response);
      },
      () => response.destroy(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  board.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/post/`;
  return board;
}

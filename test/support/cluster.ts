import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { serveTcp, until } from '../links/loopback.ts';

export const DIALECTS = {
  DXSpider: { prompt: 'login: ', ready: 'W9XYZ de N0AAA 6-Jan-2024 1800Z dxspider >\r\n' },
  'AR-Cluster': { prompt: 'Please enter your call:\r\n', ready: 'W9XYZ de N0AAA 1800Z arc6>\r\n' },
  RBN: { prompt: 'Please enter your call: ', ready: 'W9XYZ de RELAY 06-Jan-2024 18:00Z >' },
  'Skimmer Server': {
    prompt: '\xff\xfb\x01\xff\xfd\x03Please enter your callsign: ',
    ready: 'W9XYZ de SKIMMER 2024-01-06 18:00Z CwSkimmer >\r\n',
  },
};

export function spotLine(khz: number, call: string, { by = 'N0AAA', comment = '' } = {}) {
  return `DX de ${`${by}:`.padEnd(10)}${khz.toFixed(1).padStart(8)}  ${call.padEnd(13)}${comment.padEnd(31)}0306Z\x07\x07\r\n`;
}

/** A cluster node on loopback. It echoes a password, as careless ones do. */
export async function clusterNode({ dialect = DIALECTS.DXSpider, password = '' } = {}) {
  const heard: string[] = [];
  const users = new Set<Socket>();
  let calls = 0;
  const server = await serveTcp((socket) => {
    calls++;
    const say = (text: string) => socket.write(text, 'latin1');
    let awaited = 'call';
    say(`Welcome to the test node\r\n${dialect.prompt}`);
    socket.on('close', () => users.delete(socket));
    createInterface(socket)
      .on('error', () => {})
      .on('line', (line) => {
        heard.push(line);
        if (users.has(socket)) return void say(`You said ${line}\r\n`);
        if (password && awaited === 'call') {
          awaited = 'password';
          return void say('password: ');
        }
        if (password && line !== password) return void socket.end('Sorry\r\n');
        users.add(socket);
        say(`${line}\r\n${dialect.ready}`);
      });
  });
  return {
    ...server,
    place: `127.0.0.1:${server.address.port}`,
    /** Every line that it was sent. */
    heard,
    calls: () => calls,
    users: () => users.size,
    /** Once somebody has logged in. */
    say: async (...lines: string[]) => {
      await until(() => users.size > 0);
      for (const user of users) user.write(lines.join(''), 'latin1');
    },
  };
}

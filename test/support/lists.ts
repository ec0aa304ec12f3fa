import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { library } from './log-files.ts';

/** The shipped country file under another date, with DL0NEW moved to Liechtenstein. */
export function countryFileOf(yyyymmdd: string) {
  const { text } = library.countries();
  return text.replace(/=VER\d{8}/, `=VER${yyyymmdd}`).replace(/^( +)HB0,/m, '$1=DL0NEW,HB0,');
}

export function knownCallsOf(yyyymmdd: string, count = 12_000) {
  const calls = Array.from({ length: count }, (_, index) => `K${index}A`);
  return ['#', '# Made up', ...calls, `VER${yyyymmdd}`, ''].join('\r\n');
}

type Answer = string | ((response: ServerResponse) => void);

/** Stands in for the makers' web servers, also for a hub that is started after it. What it has may be changed. */
export async function serveLists(files: Record<string, Answer | undefined>) {
  const asked: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    asked.push(url);
    const answer = files[url.slice(1)];
    if (typeof answer === 'function') answer(response);
    else response.writeHead(answer === undefined ? 404 : 200).end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  vi.stubEnv('STUNTBOX_LISTS_FROM', url);
  return { url, asked, files };
}

import { newQsoBody } from '../../src/api/routes.ts';
import { apiOf } from '../../src/hub/server/routes.ts';
import { scratchFolder } from './scratch.ts';
import { stationOn } from './station.ts';
import { storedIn } from './stored.ts';

/** The hub's logs, entry and their routes in this process. `again` is a restart. */
export function records(data = scratchFolder()) {
  const told: string[] = [];
  const stored = storedIn(data, (text) => told.push(text));
  const opened = stationOn(stored);
  const entries = opened.positions.map(({ entry }) => entry);
  const app = apiOf((route) => ({ ...stored.routes, ...opened.routes })[route]);
  const close = () => {
    for (const entry of entries) entry.saveNow();
    stored.close();
  };
  const request = async (method: string, path: string, body?: object | string) => {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const response = await app.request(`/api/${path}`, { method, body: text });
    if (!response.ok) throw new Error((await response.json()).error);
    return response;
  };
  const api = async (...args: Parameters<typeof request>) => (await request(...args)).json();
  return {
    ...stored,
    serials: opened.serials,
    data,
    told,
    entries,
    api,
    close,
    again: () => (close(), records(data)),
    work: (call: string, exchange = '', more: object = {}) =>
      entries[0]!.logForScript(newQsoBody.parse({ call, exchange, ...more })),
    qsos: () => api('GET', 'qsos'),
    calls: () => stored.logbook.log.qsos.map(({ call }) => call),
    score: () => api('GET', 'score'),
    exported: async (to: string) => (await request('GET', `export?to=${to}`)).text(),
    warnings: async () => (await api('GET', 'export/check?to=cabrillo')).warnings.join('\n'),
  };
}

export async function withLog(contest: string, station: object = {}) {
  const hub = records();
  await hub.api('POST', 'logs', { contest, call: 'W9XYZ', ...station });
  return hub;
}

/** An ADIF file with a record for each set of fields. */
export function adif(...all: Record<string, string>[]) {
  const fieldsOf = (fields: object) =>
    Object.entries(fields).map(([name, value]) => `<${name}:${value.length}>${value}`);
  return `<EOH>\n${all.map((fields) => `${fieldsOf(fields).join(' ')} <EOR>\n`).join('')}`;
}

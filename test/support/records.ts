import { onTestFinished } from 'vitest';
import { newQsoBody } from '../../src/api/routes.ts';
import { EntryDesk } from '../../src/hub/entry/entry-desk.ts';
import { officeApi } from '../../src/hub/http/api.ts';
import { openOffice } from '../../src/hub/office.ts';
import { scratchFolder } from './command.ts';

/** The hub's logs, entry and their routes in this process. `again` is a restart. */
export function records(data = scratchFolder()) {
  const told: string[] = [];
  const office = openOffice(data, (text) => told.push(text));
  const desks = office.radios.map((radio) => new EntryDesk({ ...office, radio }));
  const app = officeApi(office);
  const close = () => {
    for (const desk of desks) desk.saveNow();
    office.logbook.close();
  };
  onTestFinished(close);
  const request = async (method: string, path: string, body?: object | string) => {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const response = await app.request(`/api/${path}`, { method, body: text });
    if (!response.ok) throw new Error((await response.json()).error);
    return response;
  };
  const api = async (...args: Parameters<typeof request>) => (await request(...args)).json();
  return {
    ...office,
    data,
    told,
    desks,
    api,
    close,
    again: () => (close(), records(data)),
    work: (call: string, exchange = '', more: object = {}) =>
      desks[0]!.logForScript(newQsoBody.parse({ call, exchange, ...more })),
    qsos: () => api('GET', 'qsos'),
    calls: () => office.logbook.log.qsos.map(({ call }) => call),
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

import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blankDraft } from '../../src/core/entry/draft.ts';
import { TestClock } from './clock.ts';
import { scratchFolder } from './scratch.ts';
import { hubHere } from './hub-here.ts';

/** Made-up parties, so that these tests do not change with any sponsor's rules. */
function party(
  id: string,
  o: { states: string; counties: string; first?: string; more?: string; periods?: string },
) {
  return `id: ${id}
name: ${id} Party
dates: 1st full weekend of May
periods: ${o.periods ?? 'Sat 1200-Sun 2359'}
bands: [40m, 20m]
modes: [CW, RTTY]
countiesOf: [${o.states}]
lists:
  counties: [{ in: K, names: { ${o.counties} } }]
exchange:
  - ${o.first ?? 'rst'}
  - label: QTH
    otherwise: DX
    oneOf:
      - { name: county, meaning: county, list: counties, sentBy: [K] }
      - { name: qth, meaning: state or province, list: [us48, ve13], sentBy: [K, VE] }
workable: { sends: county }
workOncePer: [band, mode, county, my county]
points: 2
multipliers: [{ of: county, oncePer: contest, label: Counties }]
variants:
  - when: { meSends: county }
    workable: {}
    multipliers: [{ of: qth, oncePer: contest, label: States }]
${o.more ?? ''}
`;
}

const TEXAN = {
  states: 'TX',
  counties: 'DAL: Dallas, TAR: Tarrant, ELL: Ellis, LEE: Lee, CO: Coke',
};

export const PARTIES = {
  LONE: party('LONE', { ...TEXAN, first: 'serial', more: 'countyLine: { most: 3, gives: qsos }' }),
  ONCE: party('ONCE', { ...TEXAN, more: 'countyLine: { most: 2, gives: multipliers }' }),
  STRICT: party('STRICT', { ...TEXAN, more: 'countyLine: { most: 1 }' }),
  LAKES: party('LAKES', {
    states: 'MN',
    counties: 'HEN: Hennepin, LEE: Leech, RAM: Ramsey',
    first: 'name',
  }),
  WEST: party('WEST', {
    states: 'OR, WA',
    counties: 'ORDES: Deschutes, ORJEF: Jefferson, WAKIN: King',
    periods: 'Sat 1200-Sat 2359',
  }),
};

export function folderWithParties(): string {
  const data = scratchFolder();
  mkdirSync(join(data, 'contests'), { recursive: true });
  for (const [id, text] of Object.entries(PARTIES))
    writeFileSync(join(data, 'contests', `${id.toLowerCase()}.yaml`), text);
  return data;
}

export async function inParty(contest: string, call: string, sent: string) {
  const clock = new TestClock('2027-05-01T15:00:00Z');
  const hub = await hubHere({ data: folderWithParties(), clock });
  await hub.api('POST', 'logs', { contest, call, sent });
  const page = hub.connect();
  const send = async (text: string, his = '', freeText = '') => {
    const draft = { ...blankDraft(randomUUID(), his), freeText };
    page.say({ type: 'act', radio: 0, draft, action: { kind: 'message', text } });
    await clock.advance(20_000);
    return hub.overs.at(-1)?.trim();
  };
  return { ...hub, page, send };
}

export async function linesOf(
  hub: Pick<Awaited<ReturnType<typeof hubHere>>, 'request'>,
  part?: string,
) {
  const text = await (
    await hub.request('GET', `export?to=cabrillo${part ? `&part=${part}` : ''}`)
  ).text();
  const lines = text.split('\r\n').filter((line) => line.startsWith('QSO:'));
  return lines.map((line) => line.split(/ +/).slice(6).join(' '));
}

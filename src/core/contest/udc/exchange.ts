import { wordsOf } from '../contest.ts';
import type { BoxDefinition, ListDefinition } from '../definition/schema.ts';
import type { UdcFile } from './udc-file.ts';

type Box = Exclude<BoxDefinition, string> & { name: string };

/** Where the lists that a .udc file names come from. */
export interface UdcLists {
  /** From the .sec file of that name. */
  sec(name: string): ListDefinition | undefined;
  bundled(name: string): ListDefinition | undefined;
}

export interface UdcExchange {
  readonly received: Box[];
  readonly sent: Box[];
  readonly lists: Record<string, ListDefinition>;
  /** The field that holds the section, if there is one. */
  readonly section: string | undefined;
}

/** N1MM's names for a received value, in the entry window and in CabrilloString. */
const FIELD_NAMES: ReadonlyMap<string, string> = new Map([
  ['rcv', 'rst'],
  ['rcvnr', 'serial'],
  ['exchange1', 'exchange'],
  ['gridsquare', 'grid'],
  ['misc', 'misc'],
  ['sect', 'section'],
  ['name', 'name'],
  ['comment', 'comment'],
]);
const BOXES: Readonly<Record<string, Omit<Box, 'name'>>> = {
  rst: { kind: 'rst' },
  serial: { kind: 'serial' },
  exchange: { kind: 'text' },
  grid: { kind: 'grid6' },
  misc: { kind: 'text', label: 'Misc', history: 'Misc', optional: true },
  section: { kind: 'text', label: 'Section', history: 'Sect' },
  name: { kind: 'name' },
  comment: { kind: 'text', label: 'Comment', history: 'UserText', optional: true },
};
const BUILT_IN_LISTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['state', ['us48', 'ak-hi']],
  ['stateprovince', ['us48', 'ak-hi', 'dc', 've13']],
  ['province', ['ve13']],
  ['section', ['sections']],
]);

const fieldNamed = (word: string): string | undefined =>
  FIELD_NAMES.get(word.toLowerCase().replace(/text$/, ''));
const namesIn = (udc: UdcFile, key: string): string[] =>
  udc.items(key).filter((item) => !/^\d+$/.test(item));

function entryBoxes(udc: UdcFile): Box[] {
  const written = namesIn(udc, 'EntryWindowInfo');
  const names = written.length > 0 ? written : ['SNTText', 'RCVText', 'SntNrText', 'RcvNrText'];
  const labels = udc.text('FrameText').split(/\s+/);
  const boxes = new Map<string, Box>();
  for (const [index, word] of names.entries()) {
    const name = fieldNamed(word);
    const label = labels.length === names.length && name !== 'rst' ? labels[index] : undefined;
    if (name) boxes.set(name, { ...BOXES[name], name, ...(label && { label }) });
    else if (!/^snt/i.test(word)) udc.cannotHonour('EntryWindowInfo', `${word} is not a known box`);
  }
  const zone = labels.find((label) => /^(?:CQ|IARU)Zone$/i.test(label));
  const exchange = boxes.get('exchange');
  if (zone && exchange) exchange.kind = /^CQ/i.test(zone) ? 'cqZone' : 'ituZone';
  return [...boxes.values()];
}

function listsNamed(name: string, source: UdcLists): Record<string, ListDefinition> | undefined {
  const sec = source.sec(name);
  if (sec) return { [name.toLowerCase()]: sec };
  const names = BUILT_IN_LISTS.get(name.toLowerCase());
  return names && Object.fromEntries(names.map((each) => [each, source.bundled(each) ?? '']));
}

/** Applies QsoErrorString's tests, and returns the lists that it names, by field. */
function applyChecks(
  udc: UdcFile,
  boxes: readonly Box[],
  usual: Box | undefined,
): Map<Box, string> {
  const named = new Map<Box, string>();
  for (const item of udc.items('QsoErrorString')) {
    const [, boxName, test = ''] = /^(?:(\w+?Text)_)?(.*)$/is.exec(item) ?? [];
    const box = boxName ? boxes.find(({ name }) => name === fieldNamed(boxName)) : usual;
    const [, word = '', suffix = ''] = /^(.*?)(_not_Empty|_or_Empty)?$/is.exec(test) ?? [];
    if (!box || (/^grid$/i.test(word) && boxes.some(({ name }) => name === 'grid'))) continue;
    const isOpen = /^(?:any|numeric)$/i.test(word);
    box.optional = isOpen ? !/not/i.test(suffix) : /or/i.test(suffix);
    if (/^grid$/i.test(word)) box.kind = 'grid6';
    else if (!isOpen) named.set(box, word);
    else if (/^numeric$/i.test(word) && box.kind === 'text') box.kind = 'number';
  }
  return named;
}

function sentBoxes(udc: UdcFile, received: readonly Box[], columns: readonly string[]): Box[] {
  const boxNames = namesIn(udc, 'EntryWindowInfo').map((name) => name.toLowerCase());
  const proposed = wordsOf(udc.text('DefaultContestExchange'));
  if (proposed.some((word) => word.startsWith('LAST')) || udc.flag('UsesLASTEXCHmacro')) {
    udc.notes.push('The sent exchange depends on the previous QSO, which is not supported.');
  }
  const has = (name: string): boolean => received.some((box) => box.name === name);
  const steady = received.filter(({ name }) => name !== 'rst' && name !== 'serial');
  const serial: Box = { name: 'serial', kind: 'serial' };
  const report: Box = { name: 'rst', kind: 'rst' };
  if (columns.length === 0) {
    const numbered =
      boxNames.includes('sntnrtext') || has('serial') || /^(?:0*1|#)$/.test(proposed[0] ?? '');
    const fixed = numbered && !has('serial') && proposed.length < 2 ? [] : steady;
    return [...(has('rst') ? [report] : []), ...(numbered ? [serial] : []), ...fixed];
  }
  const startsWithSerial = /^(?:001|#)$/.test(proposed[0] ?? '');
  const spare = (index: number): Box => steady[index] ?? { name: `sent${index + 1}`, kind: 'text' };
  const boxes = columns.flatMap((column): Box[] => {
    if (column === 'snt') return [report];
    if (column === 'sentnr') return [serial];
    const part = /^sentexchpart([1-3])$/.exec(column)?.[1];
    const index = Number(part) - (startsWithSerial ? 2 : 1);
    if (part) return [index < 0 ? serial : spare(index)];
    if (column === 'sentexch') return [...(startsWithSerial ? [serial] : []), ...steady];
    if (column !== 'space')
      udc.notes.push(`CabrilloString: the sent column ${column} is not written.`);
    return [];
  });
  return [...new Set(boxes)];
}

export function exchangeOf(udc: UdcFile, source: UdcLists, countsSections: boolean): UdcExchange {
  const boxes = entryBoxes(udc);
  const find = (name: string): Box | undefined => boxes.find((box) => box.name === name);
  const named = applyChecks(udc, boxes, find('exchange') ?? find('section') ?? find('serial'));
  const section = find('section') ?? find('exchange');
  const windowList = udc.text('MultWindowType') || 'Section';
  if (countsSections && section && !named.has(section)) named.set(section, windowList);
  const lists: Record<string, ListDefinition> = {};
  for (const [box, name] of named) {
    const listName = /^sect$/i.test(name) ? windowList : name;
    const found = listsNamed(listName, source);
    Object.assign(lists, found);
    if (found) Object.assign(box, { kind: 'list', list: Object.keys(found), meaning: 'section' });
    else {
      const effect = 'any value is accepted and counted, so the score may be wrong';
      udc.notes.push(
        `The list ${listName}.sec is missing: until it is beside this file, ${effect}.`,
      );
    }
  }

  const format = udc.whole('CabrilloFormat', 1);
  if (![0, 1, 99].includes(format)) {
    udc.notes.push(`CabrilloFormat ${format} is written in the entry window's order: check it.`);
  }
  const written = namesIn(udc, 'CabrilloString').map((name) => name.toLowerCase());
  const call = format === 99 ? written.indexOf('callsign') : -1;
  const order = call < 0 ? [] : written.slice(call + 1).map(fieldNamed);
  const place = ({ name }: Box): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  const received = boxes.toSorted((a, b) => place(a) - place(b));
  const unwritten = call < 0 ? [] : received.filter(({ name }) => !order.includes(name));
  if (unwritten.length > 0) {
    const names = unwritten.map(({ name }) => name).join(', ');
    udc.notes.push(`CabrilloString has no column for ${names}, which is written after the others.`);
  }
  const sent = sentBoxes(udc, received, call < 0 ? [] : written.slice(0, call));
  return { received, sent, lists, section: section?.name };
}

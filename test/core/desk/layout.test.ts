import { expect, test } from 'vitest';
import {
  inFormerProportions,
  isOpen,
  layoutKindOf,
  leastHeightsOf,
  withTab,
  withClosed,
  withOpened,
} from '../../../src/core/desk/layout.ts';
import { settingsSchema } from '../../support/radios.ts';

const place = (...panels: string[]) => ({ share: 1, panels });
const LAYOUT = { columns: [place('entry'), place('log', 'score')], closed: [] };

test('modes that are operated alike share a layout', () => {
  expect(['PSK63', 'RTTY', 'CW', 'FM', 'FT4'].map(layoutKindOf)).toEqual([
    'rtty',
    'rtty',
    'cw',
    'phone',
    'ft8',
  ]);
});

test('a closed panel opens where it was, in front, and a new one under the last column', () => {
  const closed = withClosed(LAYOUT, 'score');
  expect(isOpen(closed, 'score')).toBe(false);
  expect(withOpened(closed, 'score')).toEqual({
    columns: [place('entry'), { ...place('log', 'score'), front: 'score' }],
    closed: [],
  });
  expect(withOpened(LAYOUT, 'map').columns[1]).toMatchObject({
    areas: [place('log', 'score'), place('map')],
  });
});

test('the entry cannot be closed', () => {
  expect(withClosed(LAYOUT, 'entry')).toEqual(LAYOUT);
});

test.each([
  ['is no layout', 'rubbish'],
  ['lacks the entry', { columns: [place('log')], closed: [] }],
  ['has the entry closed', { ...LAYOUT, closed: ['entry'] }],
  ['has the entry behind a tab', { columns: [place('log', 'entry')], closed: [] }],
  ['has a panel twice', { columns: [place('entry'), place('log'), place('log')], closed: [] }],
  ['has no size', { columns: [{ share: 0, panels: ['entry'] }], closed: [] }],
])('a stored layout that %s becomes the default, and costs no other setting', (_, cw) => {
  const { desk, theme } = settingsSchema.parse({
    theme: 'light',
    desk: { layouts: { cw, rtty: LAYOUT } },
  });
  expect([desk.layouts.cw, desk.layouts.rtty, theme]).toEqual([null, LAYOUT, 'light']);
});

test('moving a panel leaves the others in proportion, and it takes a third of its new row at most', () => {
  const sized = (share: number, panel: string) => ({ share, panels: [panel] });
  const before = [
    { share: 80, areas: [sized(6, 'receive'), sized(1, 'entry'), sized(3, 'log')] },
    sized(20, 'score'),
  ];
  const evenly = [
    { share: 1, areas: [place('receive'), place('entry')] },
    { share: 1, areas: [place('score'), place('log')] },
  ];
  expect(inFormerProportions(evenly, before, new Set(['log']))).toEqual([
    { share: 800, areas: [sized(600, 'receive'), sized(100, 'entry')] },
    { share: 200, areas: [sized(1000, 'score'), sized(300, 'log')] },
  ]);
  const beside = [{ share: 1, areas: [place('receive'), place('entry')] }, place('log')];
  expect(inFormerProportions(beside, before, new Set(['log']))[1]).toEqual(sized(400, 'log'));
});

test('a panel that a stored layout lacks becomes a tab behind the first open host, once', () => {
  const columns = ['entry', 'band-map', 'score'].map((id) => ({ share: 1, panels: [id] }));
  const joined = withTab({ columns, closed: ['band-map'] }, 'available', ['band-map', 'score']);
  expect(joined.columns[2]).toEqual({ share: 1, panels: ['score', 'available'] });
  expect(withTab(withClosed(joined, 'available'), 'available', ['score']).columns).toEqual(
    joined.columns,
  );
});

test('in a column too short for all, the panels give way alike and the entry not at all', () => {
  const areas = ['receive', 'entry', 'log'].map((id) => ({ share: 1, panels: [id] }));
  const leastIn = (roomPx: number) => [
    ...leastHeightsOf([{ share: 1, areas }], roomPx, () => 200).values(),
  ];
  expect(leastIn(700)).toEqual([200, 200, 200]);
  expect(leastIn(402)).toEqual([expect.closeTo(100, -1), 200, expect.closeTo(100, -1)]);
});

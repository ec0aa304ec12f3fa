import type { Area, Layout, LayoutKind } from '../../core/desk/layout.ts';

// Shares are in rem on a 1366 by 768 screen, which is 105 wide and leaves 56 under the top bar.

const place = (share: number, ...panels: string[]): Area => ({ share, panels });
const split = (share: number, ...areas: Area[]): Area => ({ share, areas });

const entry = place(9.4, 'entry');
const check = place(5.9, 'check');
const waterfall = place(10.5, 'waterfall');
const qtc = place(62, 'qtc');
const replay = place(30, 'replay');
const copy = (share: number): Area => split(share, place(54, 'receive'), place(16, 'heard'));
const totals = (share: number, ...more: Area[]): Area =>
  split(share, place(18, 'score'), place(13, 'rate'), ...more);
const spots = split(
  17.5,
  place(34, 'band-map'),
  place(22, 'channels'),
  qtc,
  place(20, 'practice'),
  replay,
);
const multipliers = place(25, 'multipliers');
const map = place(20, 'map');

/** What is being copied lies right above the entry, and what is known of the call right below. */
export const DEFAULT_LAYOUTS: Readonly<Record<LayoutKind, Layout>> = {
  rtty: {
    columns: [
      split(70, waterfall, copy(17.5), entry, check, place(12.7, 'log')),
      spots,
      totals(17.5, multipliers, map),
    ],
    closed: ['replay', 'map'],
  },
  cw: {
    columns: [
      split(70, waterfall, copy(12), entry, check, place(18.2, 'log')),
      spots,
      totals(17.5, multipliers, map),
    ],
    closed: ['channels', 'replay', 'map'],
  },
  phone: {
    columns: [
      split(70, place(22.5, 'multipliers'), entry, check, place(18.2, 'log')),
      split(17.5, place(56, 'band-map'), qtc, replay),
      totals(17.5, map),
    ],
    closed: ['replay'],
  },
  ft8: {
    columns: [
      split(84, place(35, 'decodes'), place(7, 'entry'), check, place(14, 'log')),
      totals(21, multipliers, map),
    ],
    closed: ['check', 'map'],
  },
  twoRadios: {
    columns: [
      split(
        88,
        split(
          41,
          split(
            44,
            place(31, 'decodes'),
            waterfall,
            split(16, place(31, 'receive'), place(13, 'heard')),
            entry,
          ),
          split(
            44,
            place(10.5, 'waterfall-2'),
            split(16, place(31, 'receive-2'), place(13, 'heard-2')),
            place(9.4, 'entry-2'),
          ),
        ),
        check,
        place(9.1, 'log'),
      ),
      split(
        17,
        place(18, 'score', 'rate', 'multipliers'),
        place(19, 'band-map', 'channels'),
        place(19, 'band-map-2', 'channels-2'),
        qtc,
        place(20, 'practice'),
        replay,
        map,
      ),
    ],
    closed: ['channels', 'channels-2', 'multipliers', 'replay', 'map'],
  },
};

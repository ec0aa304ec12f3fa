import { familyOf } from '../../core/transmit/family.ts';
import type { RadioNow } from '../../core/radio/state.ts';
import { keyerDriver } from '../keyer-driver.ts';
import { WinKeyer } from './client.ts';
import { PORT_BAUDS, winKeyerSchema, type WinKeyerSettings } from './codec.ts';

const PADDLES = [
  ['iambicB', 'Iambic B'],
  ['iambicA', 'Iambic A'],
  ['ultimatic', 'Ultimatic'],
  ['bug', 'Bug or straight key'],
] as const;

const SPEEDS = PORT_BAUDS.map((baud) => [baud, `${baud} baud`] as const);

export const winKeyer = keyerDriver({
  id: 'winkeyer',
  name: 'WinKeyer',
  sends: { cw: 'WinKeyer', rtty: 'WinKeyer 3.1' },
  takesDelays: true,
  schema: winKeyerSchema,
  fields: [
    [
      { kind: 'port', key: 'port', label: 'WinKeyer port' },
      { kind: 'choice', key: 'portBaud', label: 'Port speed', options: SPEEDS },
      { kind: 'choice', key: 'paddle', label: 'Paddle', options: PADDLES },
    ],
    [
      { kind: 'check', key: 'swapPaddles', label: 'Swap paddles' },
      { kind: 'check', key: 'sidetone', label: 'Sidetone' },
      { kind: 'check', key: 'secondOutput', label: 'Other output' },
      { kind: 'number', key: 'weightPercent', label: 'Weight', unit: '%' },
    ],
    [
      { kind: 'check', key: 'usesPot', label: 'Speed pot' },
      { kind: 'number', key: 'potLeastWpm', label: 'from', unit: '', onlyIf: 'usesPot' },
      { kind: 'number', key: 'potMostWpm', label: 'to', unit: 'WPM', onlyIf: 'usesPot' },
    ],
    [
      { kind: 'check', key: 'fskOnKeyJack', label: 'FSK on the KEY jack', onlyFor: 'rtty' },
      { kind: 'check', key: 'invertFsk', label: 'Invert FSK', onlyFor: 'rtty' },
    ],
  ],
  open(first, listener, own) {
    const settingsOf = (radio: RadioNow): WinKeyerSettings => {
      const { cw, ptt, modem, mode } = radio;
      const sendsRtty = radio.rttySender === 'winkeyer';
      const restsIn = sendsRtty && familyOf(mode) === 'rtty' ? 'rtty' : 'cw';
      return { winkeyer: own(radio), cw, ptt, baud: modem.baud, sendsRtty, restsIn };
    };
    const keyer = new WinKeyer(settingsOf(first), listener);
    return {
      keyers: { cw: keyer.cw, rtty: keyer.rtty },
      configure: (radio) => keyer.configure(settingsOf(radio)),
      close: () => keyer.close(),
    };
  },
});

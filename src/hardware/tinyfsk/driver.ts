import { z } from 'zod';
import type { RadioNow } from '../../core/radio/state.ts';
import { portSchema } from '../../core/settings/devices.ts';
import { keyerDriver } from '../keyer-driver.ts';
import { TinyFsk, type TinyFskSettings } from './client.ts';

export const tinyFsk = keyerDriver({
  id: 'tinyfsk',
  name: 'TinyFSK',
  sends: { rtty: 'TinyFSK or Mortty' },
  takesDelays: false,
  schema: z.strictObject({ port: portSchema, invert: z.boolean().default(false) }),
  fields: [
    [
      { kind: 'port', key: 'port', label: 'TinyFSK port' },
      { kind: 'check', key: 'invert', label: 'Invert FSK' },
    ],
  ],
  open(first, listener, own) {
    const settingsOf = (radio: RadioNow): TinyFskSettings => ({
      ...own(radio),
      baud: radio.modem.baud,
    });
    const keyer = new TinyFsk(settingsOf(first), (lamp) => listener.lamp(lamp));
    return {
      keyers: { rtty: keyer },
      configure: (radio) => keyer.configure(settingsOf(radio)),
      close: () => keyer.close(),
    };
  },
});

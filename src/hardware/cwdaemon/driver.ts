import { z } from 'zod';
import { addressSchema, readAddress } from '../../core/address.ts';
import type { RadioNow } from '../../core/radio/state.ts';
import { keyerDriver } from '../keyer-driver.ts';
import { CwDaemon, type CwDaemonSettings } from './client.ts';

export const cwDaemon = keyerDriver({
  id: 'cwdaemon',
  name: 'cwdaemon',
  sends: { cw: 'cwdaemon' },
  takesDelays: true,
  schema: z.strictObject({ address: addressSchema.default('127.0.0.1:6789') }),
  fields: [[{ kind: 'address', key: 'address', label: 'Address' }]],
  open(first, listener, own) {
    const address = readAddress(own(first).address)!;
    const keyer = new CwDaemon(address, settingsOf(first), (lamp) => listener.lamp(lamp));
    return {
      keyers: { cw: keyer },
      configure: (radio) => keyer.configure(settingsOf(radio)),
      close: () => keyer.close(),
    };
  },
});

function settingsOf({ cw, ptt }: RadioNow): CwDaemonSettings {
  return { wpm: cw.wpm, pttLeadMs: ptt.cw.method === 'keyer' ? ptt.cw.leadMs : undefined };
}

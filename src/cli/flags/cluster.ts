import { addressFlag } from '../run-hub.ts';
import type { SettingFlag } from './setting-flag.ts';

export const CLUSTER_FLAGS: readonly SettingFlag[] = [
  {
    usage: '--cluster <host:port>',
    help: 'take spots from this DX cluster or skimmer; several with commas between',
    overrides: (value) => ({
      spots: {
        nodes: value
          .split(',')
          .map((each) => ({ on: true, address: addressFlag(each), login: '', commands: [] })),
      },
    }),
  },
];

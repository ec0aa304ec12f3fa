import { addressFlag } from '../run-hub.ts';
import type { SettingFlag } from './setting-flag.ts';

export const SHARING_FLAGS: readonly SettingFlag[] = [
  {
    usage: '--share <address:port>',
    help: 'let other stations join this log there; needs --key',
    overrides: (value) => ({ sharing: { enabled: true, share: addressFlag(value) } }),
  },
  {
    usage: '--join <host:port>',
    help: 'share the log with the station there; needs --key',
    overrides: (value) => ({ sharing: { enabled: true, join: addressFlag(value) } }),
  },
];

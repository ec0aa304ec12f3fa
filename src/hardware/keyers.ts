import { cwDaemon } from './cwdaemon/driver.ts';
import type { KeyerDriver } from './keyer-driver.ts';
import { tinyFsk } from './tinyfsk/driver.ts';
import { winKeyer } from './winkeyer/driver.ts';

/** The settings, the Keying tab, the flags and the doctor all go by this list. */
export const KEYERS: readonly KeyerDriver[] = [tinyFsk, winKeyer, cwDaemon];

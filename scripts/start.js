import { pathToFileURL } from 'node:url';
import { build } from './build.js';
import { fail, install } from './install.js';
import { MAIN } from './run.js';

install({ withTestTools: false });
if (!build()) fail('Stuntbox could not be built; the reason is above.');
// In this very process, so that Ctrl+C reaches the hub and it unkeys before it ends.
await import(pathToFileURL(MAIN).href);

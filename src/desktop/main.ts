import * as electron from 'electron';
import { readLaunch } from './launch.ts';
import { runDesktop } from './desktop.ts';

// Not awaited: Electron does not become ready until this module has finished loading.
runDesktop(electron, readLaunch(process.env)).catch((error: unknown) => {
  console.error(error);
  electron.app.exit(1);
});

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readLaunch } from '../../src/desktop/launch.ts';
import { scratchFolder, stuntbox } from '../support/command.ts';

const FLAGS = ['--desktop', '--port', '0', '--wsjtx', 'off'];
afterEach(() => void vi.unstubAllEnvs());

test.skipIf(process.platform === 'win32')(
  '--desktop hands Electron the hub, and closing the window ends Stuntbox',
  async () => {
    const data = scratchFolder();
    const [electron, told] = [join(data, 'electron'), join(data, 'told.json')];
    const tell = `require('node:fs').writeFileSync(${JSON.stringify(told)}, JSON.stringify([process.argv[2], process.env]))`;
    writeFileSync(electron, `#!${process.execPath}\n${tell}`, {
      mode: 0o755,
    });
    vi.stubEnv('STUNTBOX_ELECTRON', electron).stubEnv('ELECTRON_RUN_AS_NODE', '1');
    const { code, stdout } = await stuntbox(...FLAGS, '--data', data);
    const [script, env] = JSON.parse(readFileSync(told, 'utf8'));
    expect([code, existsSync(script), env.ELECTRON_RUN_AS_NODE]).toEqual([0, true, undefined]);
    expect(stdout).toContain(`ready at ${readLaunch(env).hubUrl}`);
    expect(readLaunch(env).folder).toBe(join(data, 'desktop'));
  },
);

test('an Electron that is not there is named before the hub starts', async () => {
  const missing = join(scratchFolder(), 'electron');
  vi.stubEnv('STUNTBOX_ELECTRON', missing);
  expect(await stuntbox(...FLAGS)).toEqual({
    code: 1,
    stdout: '',
    stderr: `stuntbox: STUNTBOX_ELECTRON names ${missing}, which is not there.\n`,
  });
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { bugReport } from '../../src/cli/doctor/report.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';

afterEach(() => void vi.unstubAllEnvs());

test('the report tells of the station, and of no password, key or home folder', async () => {
  const home = scratchFolder();
  vi.stubEnv('HOME', home)
    .stubEnv('USERPROFILE', home)
    .stubEnv('STUNTBOX_KEY', 'hush-of-the-shell');
  const hub = await startRoundup({ data: join(home, 'logs-of-mine') });
  const address = '127.0.0.1:7300';
  await hub.api('PATCH', 'settings', {
    radios: {
      0: { cwSender: 'winkeyer', devices: { winkeyer: { port: { path: join(home, 'wk') } } } },
    },
    spots: { nodes: [{ on: false, address, commands: ['set/password hush-command'] }] },
    outward: { scoreboard: { url: 'http://127.0.0.1/post?token=hush-token', user: 'hush-user' } },
  });
  await hub.api('PUT', 'cluster/password', { address, password: 'hush-cluster' });
  await hub.api('PUT', 'scoreboard/password', { password: 'hush-board' });

  const { stderr } = await stuntbox('doctor', '--data', hub.data);
  const report = readFileSync(/is in (.*)/.exec(stderr)![1]!, 'utf8');
  expect(report).toMatch(/^Stuntbox \d+\.\d+\.\d+, Node \d+/);
  expect(report).toContain('Data in <data>');
  expect(report).toContain('radios.0.cwSender: "winkeyer"');
  expect(report).toMatch(/winkeyer\.port\.path: "~[/\\]+wk"/);
  expect(report).toContain('spots.nodes.0.commands.0: <withheld>');
  expect(report).not.toContain('hush');
  expect(report).not.toContain(home);

  const quoted =
    'refused hush-cluster, hush-board, hush-of-the-shell at https://me:hush@example.org/hush?hush';
  expect(bugReport(hub.data, quoted)).toContain(
    'refused <secret>, <secret>, <secret> at https://example.org/\n',
  );
});

test('damaged settings are reported without being quoted', async () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'settings.json'), '{"wsjtx": [\nhush]}');
  const file = join(scratchFolder(), 'report.txt');
  await stuntbox('doctor', '--data', data, '--report', file);
  expect(readFileSync(file, 'utf8')).toMatch(/FIX +Settings/);
  expect(readFileSync(file, 'utf8')).not.toContain('hush');
});

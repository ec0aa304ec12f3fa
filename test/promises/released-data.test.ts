import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { startHub } from '../support/hub.ts';

/** Each holds a data folder as a release left it, and what that release's API said of it. None is ever changed. */
const RELEASES = join(import.meta.dirname, '../fixtures/releases');

describe.each(readdirSync(RELEASES))('the data folder of release %s', (release) => {
  const said = JSON.parse(readFileSync(join(RELEASES, release, 'answers.json'), 'utf8'));

  function copy() {
    const data = scratchFolder();
    cpSync(join(RELEASES, release, 'data'), data, { recursive: true });
    return data;
  }

  async function expectWhole(data: string) {
    const hub = await startHub({ data });
    const expectAnswers = async (answers: Record<string, object>) => {
      for (const [route, answer] of Object.entries(answers))
        expect({ [route]: await hub.api('GET', route) }).toMatchObject({ [route]: answer });
    };
    await expectAnswers(said.station);
    for (const [name, { answers, nextSerial }] of Object.entries<Record<string, never>>(
      said.logs,
    )) {
      await hub.api('PUT', 'log', { name });
      await expectAnswers(answers);
      const { sent } = await hub.api('POST', 'qsos', { call: 'ZL1NEW' });
      expect(Number(sent.serial ?? 0)).toBe(nextSerial);
    }
    return hub;
  }

  test('opens whole', async () => {
    const hub = await expectWhole(copy());
    expect(hub.stderr()).toBe('');
  });

  test.each([
    ['journals', /\.sqlite$/],
    ['backups', /^[^\\/]*\.sqlite$|journal\.txt$/],
  ])('comes back whole from its %s alone', async (_, lost) => {
    const data = copy();
    const names = readdirSync(join(data, 'logs'), { recursive: true, encoding: 'utf8' });
    for (const name of names.filter((each) => lost.test(each))) rmSync(join(data, 'logs', name));
    await expectWhole(data);
  });
});

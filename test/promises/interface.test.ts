import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { startHub } from '../support/hub.ts';

/** Users' programs rely on every line of these lists, so lines are only ever added. */
function expectAsPromised(list: string, offered: string[]) {
  const file = new URL(`../fixtures/interface/${list}.txt`, import.meta.url);
  const promised = readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
  expect({
    gone: promised.filter((line) => !offered.includes(line)),
    notYetListed: offered.filter((line) => !promised.includes(line)),
  }).toEqual({ gone: [], notYetListed: [] });
}

/** A line for the command with its arguments, one for each flag, and the same for its subcommands. */
async function offeredBy(...command: string[]): Promise<string[]> {
  const { stdout } = await stuntbox(...command, '--help');
  const listed = (heading: string) => {
    const section = stdout.split(/\n\n/).find((part) => part.startsWith(heading)) ?? '';
    return Array.from(section.matchAll(/^ {2}(\S+(?: \S+)*)/gm), ([, term]) => term);
  };
  const lines = [
    /^Usage: (.*)/.exec(stdout)![1].replace(' [options]', ''),
    ...listed('Options:')
      .filter((flag) => !flag.endsWith('--help'))
      .map((flag) => ['stuntbox', ...command, flag].join(' ')),
  ];
  for (const [name] of listed('Commands:').map((term) => term.split(' ')))
    if (name !== 'help') lines.push(...(await offeredBy(...command, name)));
  return lines;
}

test('every command and flag that was released is still there', async () => {
  expectAsPromised('commands', await offeredBy());
});

test('every route that was released is still there', async () => {
  expectAsPromised('routes', await (await startHub()).api('GET', 'routes'));
});

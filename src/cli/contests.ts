import type { Command } from 'commander';
import type { Contest } from '../core/contest/contest.ts';
import { messageOf } from '../core/input-error.ts';
import { checkDefinition } from '../hub/lists/check-contest.ts';
import { Library } from '../hub/lists/library.ts';
import { dataOption } from './data-option.ts';

interface Flags {
  readonly data: string;
  readonly json?: boolean;
}

export function register(program: Command): void {
  const contests = program
    .command('contests')
    .description('list the contests')
    .option('--json', 'print them as JSON')
    .addOption(dataOption())
    .action(list);
  contests
    .command('check')
    .description('validate YAML or UDC definitions and run their examples')
    .argument('[files...]', 'the definitions; all that are installed, by default')
    .action((files: string[]) => check(files, contests.opts<Flags>()));
}

function list({ data, json }: Flags): void {
  const library = new Library(data);
  const contests = library.contests().map(({ id, name }) => ({ id, name }));
  for (const problem of library.problems()) console.error(problem);
  const width = Math.max(...contests.map(({ id }) => id.length));
  const rows = contests.map(({ id, name }) => `${id.padEnd(width)}  ${name}`);
  console.log(json ? JSON.stringify(contests) : rows.join('\n'));
}

function whatPassed({ examples = [], sample }: Contest): string {
  const count = examples.length;
  const ran = [count > 0 && `${count} example${count > 1 ? 's' : ''}`, sample && 'the sample line'];
  return ran.some(Boolean)
    ? `passed ${ran.filter(Boolean).join(' and ')}`
    : 'has no examples to run';
}

function check(files: readonly string[], { data }: Flags): void {
  const library = new Library(data);
  const fail = (sentence: string): void => {
    console.error(sentence);
    process.exitCode = 1;
  };
  for (const file of files.length > 0 ? files : library.files()) {
    try {
      const { contest, failures } = checkDefinition(library, file);
      failures.forEach(fail);
      if (failures.length > 0) continue;
      console.log(`${contest.id} (${contest.name}) is valid, and ${whatPassed(contest)}.`);
      if (files.length > 0) for (const note of contest.notes) console.error(`${file}: ${note}`);
    } catch (error) {
      fail(messageOf(error));
    }
  }
}

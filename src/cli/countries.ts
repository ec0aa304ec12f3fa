import { type Command, Option } from 'commander';
import { COUNTRY_FILE } from '../core/limits.ts';
import { readUserFile } from '../hub/base/user-file.ts';
import { CountryFile } from '../hub/lists/country-file.ts';
import { dataOption } from './data-option.ts';

interface Flags {
  readonly data: string;
  readonly load?: string;
  readonly download?: string | true;
}

export function register(program: Command): void {
  program
    .command('countries')
    .description("show the country file's date, or install a newer cty.dat")
    .addOption(new Option('--load <file>', 'install this cty.dat').conflicts('download'))
    .option('--download [url]', 'install the newest from country-files.com, or from this address')
    .addOption(dataOption())
    .action(countries);
}

async function countries({ data, load, download }: Flags): Promise<void> {
  const file = new CountryFile(data);
  if (load !== undefined) file.replace(readUserFile(load, COUNTRY_FILE), load, Date.now());
  const url = download === true ? undefined : download;
  if (download !== undefined && !(await file.download(Date.now(), url)))
    console.error('There is no newer one.');
  if (file.problem()) console.error(file.problem());
  const { date, entities } = file.current().countries;
  console.log(
    `The country file is ${date ? `of ${date}` : 'undated'} and has ${entities.length} entities.`,
  );
}

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Countries } from '../../core/callsign/countries.ts';
import { InputError, messageOf } from '../../core/input-error.ts';
import { collected, COUNTRY_FILE } from '../../core/limits.ts';
import { readText } from '../../core/text/read-text.ts';
import { writeFileAtomically } from '../../store/atomic-file.ts';
import { readTextFile } from '../base/user-file.ts';
import { stampOf } from './contest-folder.ts';

const BUNDLED = fileURLToPath(new URL('../../../data/cty.dat', import.meta.url));
const NEWEST_URL = 'https://www.country-files.com/bigcty/cty.dat';
const DOWNLOAD_TIMEOUT_MS = 30_000;
/** There are 340 DXCC entities: far fewer means a fragment, which would cost multipliers. */
const FEWEST_ENTITIES = 300;

interface Edition {
  readonly text: string;
  readonly countries: Countries;
}

function editionOf(text: string, file: string): Edition {
  const countries = new Countries(text, file);
  const count = countries.entities.length;
  if (count < FEWEST_ENTITIES) {
    throw new InputError(`it lists only ${count} countries, so it is incomplete.`, { file });
  }
  return { text, countries };
}

let bundled: Edition | undefined;

/** The operator's cty.dat if there is a sound one, otherwise the bundled one. */
export class CountryFile {
  readonly path: string;
  #stamp: string | undefined;
  #edition: Edition | undefined;
  #problem: string | undefined;

  constructor(dataDir: string) {
    this.path = join(dataDir, 'cty.dat');
  }

  current(): Edition {
    const stamp = stampOf(this.path);
    if (stamp !== this.#stamp) {
      this.#stamp = stamp;
      this.#problem = undefined;
      try {
        this.#edition = stamp
          ? editionOf(readTextFile(this.path, COUNTRY_FILE), this.path)
          : undefined;
      } catch (error) {
        this.#problem = messageOf(error);
      }
    }
    return this.#edition ?? (bundled ??= editionOf(readTextFile(BUNDLED, COUNTRY_FILE), BUNDLED));
  }

  problem(): string | undefined {
    if (stampOf(this.path) === '') return undefined;
    this.current();
    return this.#problem;
  }

  replace(bytes: Uint8Array, file: string): void {
    writeFileAtomically(this.path, editionOf(readText(bytes, file, COUNTRY_FILE), file).text);
  }

  async download(url = NEWEST_URL): Promise<void> {
    let bytes: Uint8Array;
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      bytes = await collected(response.body ?? [], COUNTRY_FILE, url);
    } catch (error) {
      if (error instanceof InputError) throw error;
      const cause = messageOf(error instanceof Error ? (error.cause ?? error) : error);
      const reason = `it could not be downloaded (${cause}), so the country file is unchanged.`;
      throw new InputError(reason, { file: url });
    }
    this.replace(bytes, url);
  }
}

import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '../../core/input-error.ts';
import { COUNTRY_FILE } from '../../core/limits.ts';
import { readText } from '../../core/text/read-text.ts';
import { writeFileAtomically } from '../../store/atomic-file.ts';
import { readTextFile } from '../base/user-file.ts';
import { namesIn, stampOf } from './contest-folder.ts';
import { addressOf, download } from './download.ts';
import { Edition } from './edition.ts';

function shippedAs(name: string): () => Edition {
  const path = fileURLToPath(new URL(`../../../data/${name}`, import.meta.url));
  let edition: Edition | undefined;
  return () => (edition ??= Edition.of(readFileSync(path, 'utf8')));
}

/** The build writes it, from its package. */
const shipped = shippedAs('cty.dat');
/** What Stuntbox 0.1 shipped, whose logs do not carry their country file. */
const shippedFirst = shippedAs('cty-2023.dat');
/** The date of the next one that was shipped. */
const FIRST_REPLACED_MS = Date.parse('2026-05-30');

/** From one edition to the next. */
const MOST_ENTITIES_LOST = 6;
const KEPT_NAME = /^from-(\d+)\.dat$/;

/** The country file in use, which is the newer of the operator's and the one that ships, and those that were in use before. */
export class CountryFile {
  readonly path: string;
  /** Each file that has been in use here, named for the moment when it began to be. */
  readonly #keptIn: string;
  /** The operator's own file as it was before any was kept, if he had one. */
  readonly #firstPath: string;
  #stamp: string | undefined;
  #own: { readonly edition: Edition; readonly date: string } | undefined;
  #problem: string | undefined;

  constructor(dataDir: string) {
    this.path = join(dataDir, 'cty.dat');
    this.#keptIn = join(dataDir, 'countries');
    this.#firstPath = join(this.#keptIn, 'first.dat');
  }

  current(): Edition {
    const own = this.#readOwn();
    return own && own.date >= (shipped().date ?? '') ? own.edition : shipped();
  }

  problem(): string | undefined {
    this.#readOwn();
    return this.#problem;
  }

  /** What a log that carries no country file was scored with. */
  first(): Edition {
    const own = existsSync(this.#keptIn) ? soundAt(this.#firstPath) : this.#readOwn()?.edition;
    return own ?? shippedFirst();
  }

  /** The one that was in use at that moment, so that a log file scores the same after every update. */
  at(timeMs: number): Edition {
    const kept = this.#kept();
    const [last] = kept;
    const then = kept.find(({ fromMs }) => fromMs <= timeMs);
    if (!then && timeMs < FIRST_REPLACED_MS) return this.first();
    const current = this.current();
    // One that has come since the hub last ran counts from its own date.
    if (then === last && !(Date.parse(current.date ?? '') > timeMs)) return current;
    return soundAt((then ?? kept.at(-1))?.path) ?? current;
  }

  /** Notes that the one in use is so from now on. */
  keep(nowMs: number): void {
    const own = this.#readOwn();
    if (own && !existsSync(this.#keptIn)) writeFileAtomically(this.#firstPath, own.edition.text);
    mkdirSync(this.#keptIn, { recursive: true });
    const [last] = this.#kept();
    const { text } = this.current();
    if (last && readFileSync(last.path, 'utf8') === text) return;
    const fromMs = Math.max(Math.floor(nowMs), (last?.fromMs ?? 0) + 1);
    writeFileAtomically(join(this.#keptIn, `from-${fromMs}.dat`), text);
  }

  /** An older file may replace the operator's own, as the way back from a bad one. */
  replace(bytes: Uint8Array, file: string, nowMs: number): void {
    const edition = Edition.checked(readText(bytes, file, COUNTRY_FILE), file);
    if (edition.date && shipped().isNewerThan(edition)) {
      const reason = `it is of ${edition.date}, and the one that comes with Stuntbox is newer, of ${shipped().date}.`;
      throw new InputError(reason, { file });
    }
    this.#install(edition, nowMs);
  }

  /** False if the one in use is as new. */
  async download(nowMs: number, url = addressOf('cty.dat')): Promise<boolean> {
    const text = readText(await download(url, COUNTRY_FILE), url, COUNTRY_FILE);
    const edition = Edition.checked(text, url);
    const current = this.current();
    // A file that ends early, between two entries, is sound in every other way.
    const lost = current.countries.entities.length - edition.countries.entities.length;
    if (lost > MOST_ENTITIES_LOST)
      throw new InputError(`it lacks ${lost} countries, so it is incomplete.`, { file: url });
    const isNewer = !edition.date || edition.isNewerThan(current);
    if (isNewer) this.#install(edition, nowMs);
    return isNewer;
  }

  #install({ text }: Edition, nowMs: number): void {
    this.keep(nowMs - 1);
    writeFileAtomically(this.path, text);
    this.keep(nowMs);
  }

  /** The last first. */
  #kept(): { fromMs: number; path: string }[] {
    return namesIn(this.#keptIn)
      .filter((name) => KEPT_NAME.test(name))
      .map((name) => ({
        fromMs: Number(name.replace(KEPT_NAME, '$1')),
        path: join(this.#keptIn, name),
      }))
      .sort((a, b) => b.fromMs - a.fromMs);
  }

  /** In its last good version. One with no date in it is as old as its file. */
  #readOwn(): { readonly edition: Edition; readonly date: string } | undefined {
    const stamp = stampOf(this.path);
    if (stamp === this.#stamp) return this.#own;
    [this.#stamp, this.#problem] = [stamp, undefined];
    if (!stamp) return (this.#own = undefined);
    try {
      const edition = Edition.checked(readTextFile(this.path, COUNTRY_FILE), this.path);
      const date = edition.date ?? statSync(this.path).mtime.toISOString().slice(0, 10);
      this.#own = { edition, date };
    } catch (error) {
      this.#problem = messageOf(error);
    }
    return this.#own;
  }
}

function soundAt(path: string | undefined): Edition | undefined {
  try {
    return path ? Edition.checked(readFileSync(path, 'utf8'), path) : undefined;
  } catch {
    return undefined;
  }
}

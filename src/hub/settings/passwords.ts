import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { messageOf } from '../../core/input-error.ts';
import { writeFileAtomically } from '../../store/atomic-file.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';

const OWNER_ONLY = 0o600;
const fileSchema = z.record(z.string(), z.string());

/** A password belongs to one site, so that changing the address never hands it to another. */
export class Passwords {
  readonly #path: string;
  #bySite: Readonly<Record<string, string>> = {};

  constructor(path: string, report: ReportProblem) {
    this.#path = path;
    try {
      this.#bySite = fileSchema.parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch (error) {
      // A parser's own message would quote the file.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
      report(`${this.#path} cannot be read, so give its passwords again.`);
    }
  }

  /** Empty if there is none. */
  get(site: string): string {
    return this.#bySite[site] ?? '';
  }

  /** An empty one is forgotten. */
  set(site: string, password: string): void {
    const all = Object.entries({ ...this.#bySite, [site]: password });
    const bySite = Object.fromEntries(all.filter(([, each]) => each !== ''));

    try {
      writeFileAtomically(this.#path, JSON.stringify(bySite), OWNER_ONLY);
    } catch (error) {
      throw new Refusal(`The password was not saved: ${messageOf(error)}.`);
    }
    this.#bySite = bySite;
  }
}

import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { PAGE_SOCKET_PATH } from '../../src/api/page-messages.ts';
import { blankDraft } from '../../src/core/entry/draft.ts';
import type { Qso } from '../../src/core/log/qso.ts';
import { seededRandom } from '../../src/core/random.ts';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const QSOS_PER_IMPORT = 150;
const LONGEST_LIFE_MS = 500;

/** What we know of one QSO. With two values, a request was cut off and either is right. */
interface Expected {
  readonly serial: string;
  notes: (string | undefined)[];
  isThere: boolean[];
}

/** Kills a real hub again and again while it logs, edits and imports, and checks its log after each. */
export class KillTrial {
  readonly counts = { logged: 0, edited: 0, deleted: 0, imported: 0, importsCut: 0, wrecked: 0 };
  readonly faults: string[] = [];
  readonly #data: string;
  readonly #random: () => number;
  #expected = new Map<string, Expected>();
  /** Whether each was acknowledged, by the prefix that all of its calls have. */
  #imports = new Map<string, boolean>();
  #serials = new Set<string>();
  readonly #earlierLogs = new Set<string>();
  #names = 0;
  #openLog = '';
  #isWrecked = false;
  #round = 0;
  #url = '';
  #hub: ChildProcess | undefined;
  #startMs = 0;

  constructor(data: string, seed: number) {
    this.#data = data;
    this.#random = seededRandom(seed);
  }

  /**
   * With `hard`, the database is wrecked after the kill, and the start that rebuilds it is killed too.
   * With `newLog`, an import makes a new log, and later rounds work in that.
   */
  async round({ hard = false, newLog = false } = {}): Promise<void> {
    if (this.#round++ === 0) {
      await this.#start();
      this.#openLog = (
        await this.#ask<{ name: string }>('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' })
      ).name;
    }
    // A hub's first request is slow, and most kills would otherwise fall within it.
    await this.#post();
    const lanes = newLog
      ? [() => this.#import({ asNewLog: true })]
      : [() => this.#post(), () => this.#enter(), () => this.#edit(), () => this.#import()];
    const working = Promise.all(lanes.map((lane) => this.#untilKilled(lane, !newLog)));
    await sleep(this.#random() * LONGEST_LIFE_MS);
    await this.kill();
    await working;
    if (hard) await this.#wreckAndCutStart();
    await this.#start();
    await this.#check();
  }

  async kill(): Promise<void> {
    const hub = this.#hub;
    this.#hub = undefined;
    if (hub?.kill('SIGKILL')) await once(hub, 'exit');
  }

  #spawn() {
    const args = ['serve', '--data', this.#data, '--port', '0', '--no-open', '--wsjtx', 'off'];
    const hub = spawn(process.execPath, [MAIN, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
    return (this.#hub = hub);
  }

  async #start(mayRebuild = this.#isWrecked): Promise<void> {
    const began = performance.now();
    const hub = this.#spawn();
    createInterface(hub.stderr).on('line', (line) => {
      if (!(mayRebuild && line.includes('has been rebuilt'))) this.#fault(`the hub said: ${line}`);
    });
    const [line] = await Promise.race([
      once(createInterface(hub.stdout), 'line'),
      once(hub, 'exit'),
    ]);
    const url = /http:\S+/.exec(String(line))?.[0];
    if (!url) throw new Error(`The hub did not start: ${this.faults.join(' ')}`);
    [this.#url, this.#startMs, this.#isWrecked] = [url, performance.now() - began, false];
  }

  async #wreckAndCutStart(): Promise<void> {
    const file = join(this.#data, 'logs', `${this.#openLog}.sqlite`);
    rmSync(`${file}-wal`, { force: true });
    truncateSync(file, Math.floor(this.#random() * statSync(file).size));
    this.#isWrecked = true;
    this.counts.wrecked++;
    this.#spawn();
    // The first half of a start only loads the program.
    await sleep(this.#startMs * (0.6 + 0.5 * this.#random()));
    await this.kill();
  }

  async #untilKilled(lane: () => Promise<void>, repeats: boolean): Promise<void> {
    try {
      do await lane();
      while (repeats && this.#hub);
    } catch (error) {
      if (this.#hub) this.#fault(`a request failed: ${String(error)}`);
    }
  }

  async #ask<T>(method: string, path: string, body?: object | string): Promise<T> {
    const text = typeof body === 'object' ? JSON.stringify(body) : body;
    const response = await fetch(`${this.#url}api/${path}`, { method, body: text });
    const answer = (await response.json()) as T & { error?: string };
    if (!response.ok) this.#fault(`${method} ${path} was refused: ${answer.error}`);
    return answer;
  }

  #letters(): string {
    const digits = (this.#names++).toString(26).padStart(3, '0');
    return digits.replace(/./g, (digit) => String.fromCharCode(65 + parseInt(digit, 26)));
  }

  #acknowledged({ id, sent }: Qso): void {
    const serial = String(Number(sent.serial));
    if (this.#serials.has(serial)) this.#fault(`serial ${serial} was given twice`);
    this.#serials.add(serial);
    this.#expected.set(id, { serial, notes: [undefined], isThere: [true] });
    this.counts.logged++;
  }

  async #post(): Promise<void> {
    this.#acknowledged(
      await this.#ask('POST', 'qsos', { call: `K1${this.#letters()}`, exchange: '599 7' }),
    );
  }

  /** As the page logs, where the entry that clears is the acknowledgement. */
  async #enter(): Promise<void> {
    const page = new WebSocket(new URL(PAGE_SOCKET_PATH, this.#url.replace('http', 'ws')));
    const logged = new Map<string, Qso>();
    let id = '';
    const press = (): void => {
      const draft = {
        ...blankDraft((id = randomUUID()), `N2${this.#letters()}`),
        freeText: '599 7',
      };
      page.send(
        JSON.stringify({
          type: 'act',
          radio: 0,
          draft,
          action: { kind: 'message', text: '{LOG}' },
        }),
      );
    };
    page.on('open', press).on('message', (data: Buffer) => {
      const message = JSON.parse(String(data));
      if (message.type === 'logUpdate')
        for (const qso of message.update.qsos) logged.set(qso.id, qso);
      if (message.type !== 'acted') return;
      const qso = logged.get(id);
      if (qso && message.draft.id !== id) this.#acknowledged(qso);
      else this.#fault('Enter did not log');
      press();
    });
    await once(page, 'close');
  }

  async #edit(): Promise<void> {
    const live = [...this.#expected].filter(([, { isThere }]) => !isThere.includes(false));
    // Often the newest: deleting that one tempts a logger to give its serial again.
    const [id, expected] =
      live.at(this.#random() < 0.5 ? -1 : Math.floor(this.#random() * live.length)) ?? [];
    if (!expected) return sleep(5);
    if (this.#random() < 0.3) {
      expected.isThere = [true, false];
      await this.#ask('DELETE', `qsos/${id}`);
      expected.isThere = [false];
      this.counts.deleted++;
    } else {
      const note = this.#letters();
      expected.notes.push(note);
      await this.#ask('PATCH', `qsos/${id}`, { note });
      expected.notes = [note];
      this.counts.edited++;
    }
  }

  async #import({ asNewLog = false } = {}): Promise<void> {
    const prefix = `DL${this.#letters()}`;
    const lines = Array.from({ length: QSOS_PER_IMPORT }, (_, index) => {
      const call = `${prefix}${index}A`;
      return `<CALL:${call.length}>${call}<QSO_DATE:8>20260214<TIME_ON:4>1200<FREQ:6>14.085<MODE:4>RTTY<SRX:1>7<STATION_CALLSIGN:5>W9XYZ<EOR>`;
    });
    if (!asNewLog) await sleep(this.#random() * LONGEST_LIFE_MS);
    if (!this.#hub) return;
    this.#imports.set(prefix, false);
    this.counts.importsCut++;
    const query = `file=more.adi${asNewLog ? '&new&contest=CQ-WPX-RTTY' : ''}`;
    await this.#ask('POST', `import?${query}`, lines.join('\n'));
    this.#imports.set(prefix, true);
    this.counts.importsCut--;
    this.counts.imported++;
  }

  async #check(): Promise<void> {
    const logs: { name: string; qsos?: number; problem?: string }[] = await this.#ask(
      'GET',
      'logs',
    );
    for (const { problem } of logs) if (problem) this.#fault(problem);
    const made = logs.find(({ name }) => name !== this.#openLog && !this.#earlierLogs.has(name));
    if (made) await this.#moveTo(made.name);

    const qsos: Qso[] = await this.#ask('GET', 'qsos');
    if (made && qsos.length !== QSOS_PER_IMPORT)
      this.#fault(`a new log has ${qsos.length} QSOs of its import`);
    const byId = new Map(qsos.map((qso) => [qso.id, qso]));
    for (const [id, expected] of this.#expected) {
      const qso = byId.get(id);
      if (!expected.isThere.includes(qso !== undefined))
        this.#fault(`QSO ${expected.serial} is ${qso ? 'back' : 'lost'}`);
      if (qso && !expected.notes.includes(qso.note))
        this.#fault(`an edit of QSO ${expected.serial} is lost`);
      if (qso && Number(qso.sent.serial) !== Number(expected.serial))
        this.#fault(`QSO ${expected.serial} has another serial`);
      [expected.isThere, expected.notes] = [[qso !== undefined], [qso?.note]];
    }
    for (const [prefix, wasAcknowledged] of this.#imports) {
      const count = qsos.filter(({ call }) => call.replace(/\d+A$/, '') === prefix).length;
      if (count !== QSOS_PER_IMPORT && (wasAcknowledged || count > 0))
        this.#fault(`an import has ${count} of ${QSOS_PER_IMPORT} QSOs`);
    }
    const ours = qsos.filter(({ call }) => !call.startsWith('DL'));
    if (new Set(ours.map(({ sent }) => Number(sent.serial))).size < ours.length)
      this.#fault('the log has a serial twice');
    if (new Set(qsos.map(({ call }) => call)).size < qsos.length)
      this.#fault('the log has a QSO twice');
  }

  async #moveTo(name: string): Promise<void> {
    await this.#ask('PUT', 'log', { name });
    this.#earlierLogs.add(this.#openLog);
    this.#openLog = name;
    [this.#expected, this.#serials] = [new Map(), new Set()];
    this.#imports = new Map([...this.#imports].slice(-1));
  }

  #fault(text: string): void {
    this.faults.push(`Round ${this.#round}: ${text}.`);
  }
}

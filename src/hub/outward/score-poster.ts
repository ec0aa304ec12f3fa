import { isDeepStrictEqual } from 'node:util';
import { scoreDocument } from '../../bridges/n1mm/score.ts';
import { postScore } from '../../bridges/scoreboard/client.ts';
import type { Login } from '../../bridges/scoreboard/codec.ts';
import type { Lamp } from '../../core/lamp.ts';
import { SCOREBOARD_LAMP } from '../../core/settings/outward.ts';
import type { Clock, Timer } from '../base/clock.ts';
import { packageVersion } from '../base/package-root.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { Lamps } from '../server/lamps.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import type { Passwords } from '../settings/passwords.ts';

/** What the boards ask for, even when the score stands still: it shows that we are on the air. */
const INTERVAL_MS = 2 * 60_000;
const TIMEOUT_MS = 20_000;
/** Looking into last year's log must not put its score on this year's board. */
const FINISHED_AFTER_MS = 24 * 3_600_000;

type Plan =
  | { readonly idle: Lamp | undefined }
  | { readonly url: string; readonly login: Login; readonly logName: string };

interface Parts {
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly lamps: Lamps;
  readonly clock: Clock;
}

/** Posts the open log's score at once, and then at the boards' interval, while that is switched on. */
export class ScorePoster {
  readonly #parts: Parts;
  readonly #passwords: Passwords;
  readonly #version = packageVersion();
  #plan: Plan = { idle: undefined };
  #posting: { readonly stop: AbortController; readonly lamp: Promise<Lamp> } | undefined;
  #timer: Timer | undefined;
  #closed = false;

  constructor(parts: Parts, passwords: Passwords) {
    this.#parts = parts;
    const { settings, logbook } = parts;
    this.#passwords = passwords;
    settings.on('change', () => this.review());
    logbook.on('switched', () => this.review()).on('rescored', () => this.review());
    this.review();
  }

  /** Starts over if what is to be posted, where or as whom has changed. */
  review(): void {
    const plan = this.#currentPlan();
    if (isDeepStrictEqual(plan, this.#plan)) return;
    this.#plan = plan;
    this.#posting?.stop.abort();
    this.#posting = undefined;
    this.#timer?.cancel();
    if ('idle' in plan) return this.#show(plan.idle);
    this.#show({ state: 'connecting', why: `posting to ${new URL(plan.url).host}.` });
    // After this turn: an import opens its new log empty, and then fills it.
    this.#postIn(0);
  }

  /** Says how it went. While a post is under way, it is that one. */
  async postNow(): Promise<Lamp> {
    const plan = this.#plan;
    if ('idle' in plan) return plan.idle ?? { state: 'off', why: 'posting is switched off.' };
    if (this.#posting) return this.#posting.lamp;
    this.#postIn(INTERVAL_MS);
    const stop = new AbortController();
    this.#posting = { stop, lamp: this.#post(plan, stop.signal) };
    const lamp = await this.#posting.lamp;
    if (stop.signal.aborted) return lamp;
    this.#posting = undefined;
    this.#show(lamp);
    return lamp;
  }

  close(): void {
    this.#closed = true;
    this.review();
  }

  #currentPlan(): Plan {
    const { on, url, user } = this.#parts.settings.current.outward.scoreboard;
    if (!on || this.#closed) return { idle: undefined };
    const idle = (why: string): Plan => ({ idle: { state: 'off', why } });
    const open = this.#parts.logbook.view();
    if (!url) return idle('no board is chosen.');
    if (!open) return idle('no log is open.');
    if (open.contest.general) return idle('a general log has no score to post.');
    const login = {
      user: user || open.contents.station.call,
      password: this.#passwords.get(siteOf(url)),
    };
    return { url, login, logName: open.name };
  }

  #postIn(delayMs: number): void {
    this.#timer?.cancel();
    this.#timer = this.#parts.clock.setTimeout(() => {
      this.#postIn(INTERVAL_MS);
      const newest = this.#parts.logbook.log.qsos.at(-1);
      if (newest && this.#parts.clock.nowMs() - Date.parse(newest.time) > FINISHED_AFTER_MS) {
        const why = 'the last QSO is over a day old, so this log is posted only with Post now.';
        this.#show({ state: 'off', why });
      } else void this.postNow();
    }, delayMs);
  }

  async #post({ url, login }: { url: string; login: Login }, signal: AbortSignal): Promise<Lamp> {
    const { log } = this.#parts.logbook;
    const now = new Date(this.#parts.clock.nowMs());
    const xml = scoreDocument(log, { version: this.#version, nowMs: now.getTime() });
    const score = log.sheet.totals().score.toLocaleString('en-US');
    const outcome = await postScore({ url, login, xml, timeoutMs: TIMEOUT_MS, signal });
    const { host } = new URL(url);
    if (signal.aborted) return { state: 'off', why: 'the log or the settings changed meanwhile.' };
    if (!outcome.ok) return { state: 'failed', why: `${host} ${outcome.why}` };
    const at = now.toISOString().slice(11, 19);
    return { state: 'up', why: `posted a score of ${score} to ${host} at ${at}Z.` };
  }

  #show(lamp: Lamp | undefined): void {
    this.#parts.lamps.set(SCOREBOARD_LAMP, lamp);
  }
}

/** What a board's password is kept under. */
export function siteOf(url: string): string {
  return url && new URL(url).origin;
}

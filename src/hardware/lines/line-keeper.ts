import { messageOf } from '../../core/input-error.ts';
import type { Line } from '../../core/settings/devices.ts';
import { SerialLink } from '../../links/serial-link.ts';
import { CatRelay } from './cat-relay.ts';
import { type CatUse, HEARTBEAT_MS, type Order, type Report } from './orders.ts';
import { type Clock, Player, type Stage } from './player.ts';
import { shaperOf, type Signal, type Step } from './signals.ts';

const HUB_SILENT_MS = 5 * HEARTBEAT_MS;
/** A radio that was keyed by CAT is unkeyed through the relay, by the guard if the hub has died. */
const RELAY_LINGERS_MS = 3000;

interface Over {
  readonly number: number;
  readonly line: Line | undefined;
  readonly player: Player;
  gives: number;
}

/** Owns a port's lines and times what is sent on them. It runs in a process that does nothing else. */
export class LineKeeper {
  readonly #clock: Clock;
  readonly #report: (report: Report) => void;
  readonly #watchdog = setTimeout(() => this.#unkey('the hub hung.'), HUB_SILENT_MS);
  readonly #raised = new Set<Line>();
  #link: SerialLink | undefined;
  #relay: CatRelay | undefined;
  #cat: CatUse | undefined;
  #wpm = 0;
  #over: Over | undefined;
  #stage: Stage | undefined;

  constructor(clock: Clock, report: (report: Report) => void) {
    this.#clock = clock;
    this.#report = report;
  }

  obey(order: Order): void {
    this.#watchdog.refresh();
    switch (order.do) {
      case 'open':
        return this.#open(order);
      case 'pace':
        this.#wpm = order.wpm;
        return order.baudRate ? this.#link?.setBaudRate(order.baudRate) : undefined;
      case 'set':
        return this.#answer(order.id, this.#set(order.line, order.up));
      case 'begin':
        return this.#begin(order.over, order.signal);
      case 'give':
        if (this.#over) this.#over.gives++;
        return this.#over?.player.give(order.text, order.holding);
      case 'stop':
        return this.#answer(order.id, this.#stop());
      case 'lend':
        return this.#answer(order.id, this.#lend(order.use));
      case 'takeBack':
        return this.#useForCat(undefined);
    }
  }

  async close(): Promise<void> {
    clearTimeout(this.#watchdog);
    this.#unkey('the port was closed.');
    if (this.#cat) await this.#clock.until(this.#clock.nowMs() + RELAY_LINGERS_MS);
    await this.#link?.close();
    this.#closeRelay();
  }

  #open({ port, framing }: Extract<Order, { do: 'open' }>): void {
    const link: SerialLink = new SerialLink(port, framing, {
      opened: (path) => {
        this.#holdUp(this.#cat?.heldUp ?? [], true);
        this.#report({ is: 'opened', path, hasLines: link.hasLines });
      },
      data: (bytes) => this.#relay?.fromRadio(bytes),
      down: (why) => {
        this.#unkey(why);
        // Hamlib then fails at once, as it would on the port itself.
        this.#closeRelay();
        this.#report({ is: 'down', why });
      },
    });
    this.#link = link;
  }

  async #lend(use: CatUse): Promise<string> {
    this.#useForCat(use);
    this.#relay ??= await CatRelay.open((bytes) => {
      if (this.#cat) this.#link?.writeBesideLines(bytes).catch(() => {}); // it is reported as down
    });
    return this.#relay.address;
  }

  #closeRelay(): void {
    this.#relay?.close();
    this.#relay = undefined;
  }

  #useForCat(use: CatUse | undefined): void {
    const [were, are] = [this.#cat?.heldUp ?? [], use?.heldUp ?? []];
    this.#cat = use;
    if (use) this.#link?.setBaudRate(use.baudRate);
    this.#holdUp(
      were.filter((line) => !are.includes(line)),
      false,
    );
    this.#holdUp(
      are.filter((line) => !were.includes(line)),
      true,
    );
  }

  #holdUp(lines: readonly Line[], up: boolean): void {
    for (const line of lines) this.#link?.setLines({ [line]: up }).catch(() => {}); // it is opened afresh
  }

  #begin(number: number, signal: Signal): void {
    this.#over?.player.stop();
    const line = signal.kind === 'uart' ? undefined : signal.line;
    const stage: Stage = {
      clock: this.#clock,
      freeAtMs: this.#stage?.freeAtMs ?? 0,
      perform: (step) => this.#perform(step, line),
      rest: () => this.#perform({ up: false, ms: 0 }, line),
      progress: (text) => this.#report({ is: 'progress', over: number, text }),
      idle: (worstLateMs) =>
        this.#report({ is: 'idle', over: number, gives: over.gives, worstLateMs }),
      failed: (error) => this.#unkey(messageOf(error)),
    };
    const shaper = shaperOf(signal, () => this.#wpm);
    const over: Over = { number, line, player: new Player(shaper, stage), gives: 0 };
    this.#stage = stage;
    this.#over = over;
  }

  async #perform(step: Step, line: Line | undefined): Promise<boolean> {
    if ('code' in step) await this.#link?.write(String.fromCharCode(step.code));
    if ('code' in step || !line || step.up === this.#raised.has(line)) return false;
    await this.#set(line, step.up);
    return true;
  }

  async #set(line: Line, up: boolean): Promise<void> {
    if (up) this.#raised.add(line);
    else this.#raised.delete(line);
    await this.#link?.setLines({ [line]: up });
  }

  async #stop(): Promise<void> {
    const over = this.#over;
    this.#over = undefined;
    over?.player.stop();
    if (over?.line) await this.#set(over.line, false);
  }

  #unkey(why: string): void {
    if (this.#over) this.#report({ is: 'failed', over: this.#over.number, why });
    this.#over?.player.stop();
    this.#over = undefined;
    this.#raised.clear();
    const isHeld = (line: Line): boolean => this.#cat?.heldUp.includes(line) ?? false;
    // A port that cannot be told is opened afresh, with its lines down.
    this.#link?.setLines({ rts: isHeld('rts'), dtr: isHeld('dtr'), txd: false }).catch(() => {});
  }

  #answer(id: number, work: Promise<string | void>): void {
    work.then(
      (answer) => this.#report({ is: 'done', id, ...(answer && { answer }) }),
      (error: unknown) => this.#report({ is: 'done', id, problem: messageOf(error) }),
    );
  }
}

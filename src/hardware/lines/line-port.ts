import { type ChildProcess, fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import type { Lamp } from '../../core/lamp.ts';
import type { Line, Port } from '../../core/settings/devices.ts';
import type { Keyer, KeyerListener, Keying, Ptt } from '../../core/transmit/keyer.ts';
import { PortTurn } from '../../links/port-turn.ts';
import { type CatCable, type CatUse, HEARTBEAT_MS, type Order, type Report } from './orders.ts';
import { type Signal, uartBaudRate } from './signals.ts';

const RESTART_MS = 1000;
const ANSWER_WITHIN_MS = 5000;
/** A USB adapter may begin a character this much later than it was written. */
const UART_TAIL_MS = 30;
/** Only Windows takes 1.5. With five data bits, most UARTs make 1.5 of 2. */
export const UART_STOP_BITS = process.platform === 'win32' ? 1.5 : 2;
/** It may come to carry CAT. Some radios need the second stop bit, and to the rest it is a pause. */
const FOR_LINES = { dataBits: 8, stopBits: 2, baudRate: 9600 } as const;

export interface Pace {
  readonly wpm: number;
  readonly baud: number;
}

interface LinePortListener {
  changed(): void;
  /** After each transmission on a toggled line. */
  timed(signal: Signal, worstLateMs: number): void;
}

type Done = Pick<Extract<Report, { is: 'done' }>, 'problem' | 'answer'>;

interface Over {
  readonly number: number;
  readonly signal: Signal;
  readonly listener: KeyerListener;
  gives: number;
  holding: boolean;
}

/** A port whose lines serve PTT, CW and FSK in turn, and whose data may be CAT. A process of its own holds it open. */
export class LinePort implements CatCable {
  readonly #port: Port;
  readonly #isUart: boolean;
  readonly #listener: LinePortListener;
  readonly #heartbeat = setInterval(() => this.#tellPace(), HEARTBEAT_MS);
  readonly #turn: PortTurn;
  readonly #asked = new Map<number, (done: Done) => void>();
  /** As far as we know. */
  readonly #raised = new Set<Line>();
  #pace: Pace;
  #process: ChildProcess;
  #ended: Promise<unknown> = Promise.resolve();
  #restart: NodeJS.Timeout | undefined;
  #lamp: Lamp;
  #hasLines = true;
  #count = 0;
  #over: Over | undefined;
  #closed = false;

  constructor(port: Port, options: Pace & { isUart: boolean }, listener: LinePortListener) {
    this.#port = port;
    this.#isUart = options.isUart;
    this.#pace = options;
    this.#listener = listener;
    this.#turn = new PortTurn(port);
    const why = this.#turn.hasCome
      ? `opening ${port.path}.`
      : `waiting for ${port.path}, which rigctld or the other radio has.`;
    this.#lamp = { state: 'connecting', why };
    this.#process = this.#start();
  }

  /** While it is up, `why` is its path. */
  lamp({ needsLines }: { needsLines: boolean }): Lamp {
    if (this.#lamp.state !== 'up' || this.#hasLines || !needsLines) return this.#lamp;
    return {
      state: 'failed',
      why: `${this.#lamp.why} has no RTS or DTR line. Choose a real port.`,
    };
  }

  setPace(pace: Pace): void {
    this.#pace = pace;
    this.#tellPace();
  }

  keyer(signal: () => Signal): Keyer {
    const problem = (): string | undefined => this.#problem(signal().kind !== 'uart');
    return {
      get problem() {
        return problem();
      },
      begin: (listener) => this.#begin(signal(), listener),
    };
  }

  ptt(line: Line): Ptt {
    const problem = (): string | undefined => this.#problem(true);
    return {
      get problem() {
        return problem();
      },
      set: async (up) => {
        // A port that is missing is no cause for alarm unless we left it keyed.
        if (!up && problem() && !this.#raised.has(line)) return;
        if (up) this.#raised.add(line);
        await this.#ask({ do: 'set', id: ++this.#count, line, up });
        if (up) this.#raised.add(line);
        else this.#raised.delete(line);
      },
    };
  }

  async lend(use: CatUse): Promise<string> {
    const problem = this.#problem(false);
    if (problem) throw new Error(problem);
    return (await this.#ask({ do: 'lend', id: ++this.#count, use })) ?? '';
  }

  takeBack(): void {
    this.#tell({ do: 'takeBack' });
  }

  /** Resolves once the lines are down and the port is free. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#heartbeat);
    clearTimeout(this.#restart);
    this.#fail('its port was closed.');
    const child = this.#process;
    if (child.connected) child.disconnect();
    const deadline = setTimeout(() => child.kill('SIGKILL'), ANSWER_WITHIN_MS);
    await this.#ended;
    clearTimeout(deadline);
    this.#turn.end();
  }

  #problem(needsLines: boolean): string | undefined {
    const { state, why } = this.lamp({ needsLines });
    return state === 'up' ? undefined : why;
  }

  #start(): ChildProcess {
    // Detached, or Windows would kill it with the hub, before it has lowered the lines.
    const options = { execArgv: [], detached: true, windowsHide: true, stdio: 'ignore' as const };
    const child = fork(new URL('./line-process.js', import.meta.url), options);
    try {
      // From here and at once, because on Linux only the threads that it has yet to start inherit this.
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_HIGH);
    } catch {
      // Most Unix users may not raise it.
    }
    child.on('message', (report: Report) => this.#hear(report));
    this.#ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(
      () => this.#onExit(),
    );
    void this.#turn.comes.then(() => child === this.#process && this.#open());
    return child;
  }

  #open(): void {
    const baudRate = this.#uartBaudRate;
    const framing = baudRate
      ? ({ dataBits: 5, stopBits: UART_STOP_BITS, baudRate } as const)
      : FOR_LINES;
    this.#tell({ do: 'open', port: this.#port, framing });
    this.#tellPace();
  }

  get #uartBaudRate(): number | undefined {
    return this.#isUart ? uartBaudRate(this.#pace.baud) : undefined;
  }

  #onExit(): void {
    for (const answer of this.#asked.values())
      answer(this.#closed ? {} : { problem: `the process that held ${this.#port.path} ended.` });
    if (this.#closed) return;
    this.#hear({ is: 'down', why: 'the process that holds its port ended, and is restarting.' });
    this.#restart = setTimeout(() => (this.#process = this.#start()), RESTART_MS);
  }

  #begin(signal: Signal, listener: KeyerListener): Keying {
    const over: Over = { number: ++this.#count, signal, listener, gives: 0, holding: false };
    const give = (text: string): void => {
      if (this.#over !== over) return;
      over.gives++;
      this.#tell({ do: 'give', text, holding: over.holding });
    };
    this.#over = over;
    this.#tell({ do: 'begin', over: over.number, signal });
    return {
      send: give,
      hold: (on) => {
        if (on === over.holding) return;
        over.holding = on;
        give('');
      },
      abort: async () => {
        if (this.#over && this.#over !== over) return;
        this.#over = undefined;
        await this.#ask({ do: 'stop', id: ++this.#count });
      },
    };
  }

  #hear(report: Report): void {
    if (report.is === 'done') return this.#asked.get(report.id)?.(report);
    if (report.is === 'opened' || report.is === 'down') return this.#follow(report);
    const over = this.#over;
    if (over?.number !== report.over) return;
    if (report.is === 'progress') return over.listener.progress(report.text);
    if (report.is === 'failed') return this.#fail(report.why);
    if (report.gives < over.gives || over.holding) return;
    this.#over = undefined;
    const isUart = over.signal.kind === 'uart';
    if (!isUart) this.#listener.timed(over.signal, report.worstLateMs);
    over.listener.drained(isUart ? UART_TAIL_MS : 0);
  }

  #follow(report: Extract<Report, { is: 'opened' | 'down' }>): void {
    if (report.is === 'down') {
      this.#lamp = { state: 'failed', why: report.why };
      this.#fail(report.why);
    } else {
      this.#lamp = { state: 'up', why: report.path };
      this.#hasLines = report.hasLines;
      this.#raised.clear();
    }
    this.#listener.changed();
  }

  #fail(why: string): void {
    const over = this.#over;
    this.#over = undefined;
    over?.listener.failed(why);
  }

  #ask(order: Extract<Order, { id: number }>): Promise<string | void> {
    const lowers = order.do === 'stop' || (order.do === 'set' && !order.up);
    if (!this.#process.connected)
      return lowers ? this.#ended.then(() => {}) : Promise.reject(new Error(this.#lamp.why));
    return new Promise((resolve, reject) => {
      const answer = (done: Done): void => {
        clearTimeout(deadline);
        this.#asked.delete(order.id);
        if (done.problem) reject(new Error(done.problem));
        else resolve(done.answer);
      };
      const deadline = setTimeout(() => {
        answer({ problem: `${this.#port.path} does not answer.` });
        this.#process.kill('SIGKILL');
      }, ANSWER_WITHIN_MS);
      this.#asked.set(order.id, answer);
      this.#tell(order);
    });
  }

  #tellPace(): void {
    this.#tell({ do: 'pace', wpm: this.#pace.wpm, baudRate: this.#uartBaudRate });
  }

  #tell(order: Order): void {
    if (this.#process.connected) this.#process.send(order, () => {}); // a failure ends in `exit`
  }
}

import type { Address } from '../../core/address.ts';
import { connectionError, connectionProblem } from '../../links/connection-problem.ts';
import { LineSplitter } from '../../links/line-splitter.ts';
import { TcpLink } from '../../links/tcp-link.ts';
import { encodeCommand, FENCE, type Reply, ReplyReader } from './codec.ts';

/** Longer than Hamlib's own retries, so that it is Hamlib that says when a radio is silent. */
const ANSWER_WITHIN_MS = 8000;
const LONGEST_LINE = 1000;

interface Question {
  readonly command: string;
  readonly urgent: boolean;
  readonly fenced?: boolean;
  /** Its own, while the fence's is still to come. */
  reply?: Reply;
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

interface HamlibOptions {
  /** What to do when the daemon is not there. */
  readonly hint: string;
  /** The first command on every connection. Its answer is ignored. */
  readonly greeting?: string;
}

/** Asks rigctld or rotctld one thing at a time. Nothing is saved up for the next connection. */
export class HamlibLink {
  /** How many have been made. */
  connections = 0;
  readonly #address: Address;
  readonly #options: HamlibOptions;
  #tcp: TcpLink;
  #state: 'connecting' | 'up' | { why: string } = 'connecting';
  #waiting: Question[] = [];
  #asked: Question | undefined;
  #deadline: NodeJS.Timeout | undefined;

  constructor(address: Address, options: HamlibOptions) {
    this.#address = address;
    this.#options = options;
    this.#tcp = this.#connect();
  }

  /** Urgent commands go ahead of the rest, in their own order. Rejects with a lamp's sentence. */
  ask(command: string, { urgent = false, fenced = false } = {}): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (typeof this.#state === 'object') return reject(new Error(this.#state.why));
      this.#waiting.push({ command, urgent, fenced, resolve, reject });
      this.#askNext();
    });
  }

  async close(): Promise<void> {
    this.#fail('the connection was closed.');
    await this.#tcp.close();
  }

  #connect(): TcpLink {
    const { hint, greeting } = this.#options;
    return new TcpLink(this.#address, {
      hint,
      down: (why) => this.#fail(why),
      connected: () => {
        const [lines, replies] = [new LineSplitter(LONGEST_LINE), new ReplyReader()];
        this.#state = 'up';
        this.connections++;
        if (greeting) this.#send({ command: greeting, urgent: true, resolve() {}, reject() {} });
        this.#askNext();
        return (text) => {
          for (const line of lines.push(text)) {
            const reply = replies.push(line);
            if (reply) this.#answer(reply);
          }
        };
      },
    });
  }

  #askNext(): void {
    if (this.#asked || this.#state !== 'up') return;
    const next = this.#waiting.find(({ urgent }) => urgent) ?? this.#waiting[0];
    this.#waiting = this.#waiting.filter((question) => question !== next);
    if (next) this.#send(next);
  }

  #send(question: Question): void {
    this.#asked = question;
    this.#tcp.write(
      encodeCommand(question.command) + (question.fenced ? encodeCommand(FENCE) : ''),
    );
    this.#deadline = setTimeout(() => this.#startAfresh(), ANSWER_WITHIN_MS);
  }

  #answer(reply: Reply): void {
    const asked = this.#asked;
    if (asked?.fenced && !reply.isFence) return void (asked.reply = reply);
    clearTimeout(this.#deadline);
    asked?.resolve(asked.reply ?? reply);
    this.#asked = undefined;
    this.#askNext();
  }

  /** A late answer would be taken for the next command's. */
  #startAfresh(): void {
    this.#fail(connectionProblem(connectionError('ETIMEDOUT'), this.#address, this.#options.hint));
    void this.#tcp.close();
    this.#tcp = this.#connect();
  }

  #fail(why: string): void {
    clearTimeout(this.#deadline);
    this.#state = { why };
    for (const question of [this.#asked, ...this.#waiting.splice(0)])
      question?.reject(new Error(why));
    this.#asked = undefined;
  }
}

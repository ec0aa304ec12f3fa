import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as textOf } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { until } from '../../links/loopback.ts';

const SWITCHES = ['afc', 'squelch', 'reverse', 'lock'] as const;

/** fldigi 4.1's XML-RPC with its traps, and a transmitter that moves only when the test says. */
export class StandInFldigi {
  readonly calls: string[] = [];
  readonly panel = {
    modem: 'BPSK31',
    carrier: 1000,
    sideband: 'USB',
    status: '45.45/170 ',
    afc: true,
    squelch: true,
    reverse: false,
    lock: false,
  };
  /** The text of each time that it was keyed. */
  readonly overs: string[] = [];
  state = 'RX';
  pane = 'Read macros\n';
  unsent = '';
  receiveOnly = false;
  /** Is told of each call before it is answered. */
  onCall: (method: string) => void = () => {};
  #buttonDown = false;
  #received = '';
  #echo = '';

  static async start() {
    const fldigi = new StandInFldigi();
    const server = createServer((request, response) => {
      textOf(request).then(
        (xml) => response.end(fldigi.#answer(xml)),
        () => {},
      );
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const { port } = server.address() as AddressInfo;
    return { fldigi, address: { host: '127.0.0.1', port } };
  }

  hear(text: string) {
    this.#received += text;
    for (const character of text.replaceAll('\r', '')) {
      if (character === '\b') this.pane = this.pane.slice(0, -1);
      else this.pane += character === '\0' ? '<NUL>' : character;
    }
  }

  /** Once keyed, sends that many characters, or all there are. */
  async transmit(characters = Infinity) {
    await until(() => this.state === 'TX');
    for (let count = 0; count < characters && this.unsent; count++) {
      if (this.unsent.startsWith('^r')) return this.stop();
      const character = this.unsent[0]!;
      this.unsent = this.unsent.slice(1);
      this.overs.push(this.overs.pop() + character);
      this.#echo += character;
      this.pane += character;
    }
  }

  stop() {
    this.state = 'RX';
    this.unsent = '';
    this.#buttonDown = false;
  }

  /** Resolves when the bridge has made a whole round that began after now. */
  async polled() {
    const from = this.calls.length;
    await until(() => this.calls.slice(from).filter((name) => name === 'rx.get_data').length > 1);
  }

  #answer(xml: string) {
    const method = /<methodName>(.*)<\/methodName>/.exec(xml)![1]!;
    const args = [...xml.matchAll(/<value><(\w+)>([^<]*)/g)].map(([, type, text]) => {
      if (type === 'boolean') return text === '1';
      if (type === 'int') return Number(text);
      return text!.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
    });
    this.calls.push(method);
    this.onCall(method);
    const result = this.#methods[method]!(...args) ?? '';
    const value = Buffer.isBuffer(result)
      ? `<base64>${result.toString('base64')}</base64>`
      : typeof result === 'string'
        ? result
        : `<i4>${Number(result)}</i4>`;
    return `<methodResponse><params><param><value>${value}</value></param></params></methodResponse>`;
  }

  readonly #methods: Record<string, (...args) => unknown> = {
    'fldigi.version': () => '4.1.23',
    'rx.get_data': () => {
      const [beforeNul = ''] = this.#received.split('\0');
      this.#received = '';
      return Buffer.from(beforeNul);
    },
    'tx.get_data': () => {
      const echo = this.#echo;
      this.#echo = '';
      return Buffer.from(echo);
    },
    'text.get_rx_length': () => Buffer.byteLength(this.pane),
    'text.get_rx': (start, length) => Buffer.from(this.pane).subarray(start, start + length),
    'text.clear_tx': () => void (this.unsent = ''),
    'text.add_tx': (text) => {
      for (const key of text) {
        this.unsent = key === '\b' ? this.unsent.slice(0, -1) : this.unsent + key;
      }
    },
    'main.tx': () => {
      if (this.#buttonDown || this.receiveOnly) return;
      this.#buttonDown = true;
      this.state = 'TX';
      this.overs.push('');
    },
    'main.rx': () => void (this.#buttonDown = false),
    'main.abort': () => void (this.state = this.state === 'TX' ? 'OTHER' : this.state),
    'main.get_trx_state': () => {
      const { state } = this;
      if (state === 'OTHER') this.state = 'RX';
      return state;
    },
    'main.get_status1': () => this.panel.status,
    'main.get_wf_sideband': () => this.panel.sideband,
    'modem.get_name': () => this.panel.modem,
    'modem.set_by_name': (name) => void (this.panel.modem = name),
    'modem.get_carrier': () => this.panel.carrier,
    'modem.set_carrier': (hz) => void (this.panel.carrier = hz),
    ...Object.fromEntries(
      SWITCHES.flatMap((name) => [
        [`main.get_${name}`, () => this.panel[name]],
        [`main.set_${name}`, (on) => void (this.panel[name] = on)],
      ]),
    ),
  };
}

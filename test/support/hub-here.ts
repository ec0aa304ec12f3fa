import { EventEmitter } from 'node:events';
import { onTestFinished } from 'vitest';
import { z } from 'zod';
import type { HubMessage, PageMessage } from '../../src/api/page-messages.ts';
import { keyerDriver } from '../../src/hardware/keyer-driver.ts';
import { createHub } from '../../src/hub/hub.ts';
import { TestClock } from './clock.ts';
import { scratchFolder } from './scratch.ts';
import { startBuiltThread } from './hub.ts';

/** A keyer on the test's clock, which takes as long as RTTY does and keeps what it sent. */
function clockworkKeyer(clock: TestClock, overs: string[], onKeyed: () => void) {
  const keyer = {
    problem: undefined,
    begin(listener) {
      let [unsent, timer] = ['', undefined];
      overs.push('');
      onKeyed();
      const finish = () => {
        overs.push(overs.pop() + unsent);
        listener.progress(unsent);
        listener.drained(0);
      };
      return {
        send(text: string) {
          unsent += text;
          timer?.cancel();
          timer = clock.setTimeout(finish, 165 * unsent.length);
        },
        hold() {},
        abort: () => timer?.cancel(),
      };
    },
  };
  return keyerDriver({
    id: 'clockwork',
    name: 'Clockwork',
    sends: { rtty: 'Clockwork', cw: 'Clockwork' },
    takesDelays: false,
    schema: z.strictObject({ loud: z.boolean().default(false) }),
    fields: [[{ kind: 'check', key: 'loud', label: 'Loud' }]],
    open(_, listener) {
      listener.lamp({ state: 'up', why: 'wound up.' });
      return { keyers: { rtty: keyer, cw: keyer }, configure() {}, close: async () => {} };
    },
  });
}

/** The whole hub with no process, port or real time. */
export async function hubHere({
  data = scratchFolder(),
  clock = new TestClock(),
  radio = {},
  transports = {},
  onKeyed = () => {},
} = {}) {
  const [overs, told]: [string[], string[]] = [[], []];
  const radios = { 0: { rttySender: 'clockwork', cwSender: 'clockwork', ...radio } };
  const hub = await createHub({
    dataDir: data,
    clock,
    transports: {
      keyers: [clockworkKeyer(clock, overs, onKeyed)],
      startThread: startBuiltThread,
      ...transports,
    },
    print: (text) => told.push(text),
    overrides: [{ wsjtx: { enabled: false }, radios }],
  });
  onTestFinished(() => hub.close());
  const request = (method: string, path: string, body?: object | string) =>
    hub.app.request(`/api/${path}`, {
      method,
      body: typeof body === 'object' && !(body instanceof Uint8Array) ? JSON.stringify(body) : body,
    });
  const api = async (...asked: Parameters<typeof request>) => {
    const response = await request(...asked);
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    return answer;
  };

  /** A connection to `/ws/page`. An operator's answers each second until it is cut off. */
  function connect({ isOperator = true } = {}) {
    const heard: HubMessage[] = [];
    const socket = Object.assign(new EventEmitter(), {
      bufferedAmount: 0,
      send: (json: string) => void heard.push(JSON.parse(json)),
      close: () => void socket.emit('close'),
      terminate: () => socket.close(),
    });
    const say = (message: PageMessage) => socket.emit('message', JSON.stringify(message));
    hub.sockets['/ws/page']!(socket, new URLSearchParams());
    const answers = isOperator ? clock.setInterval(() => say({ type: 'here' }), 1000) : undefined;
    const cutOff = () => answers?.cancel();
    return { heard, say, cutOff, close: () => (cutOff(), socket.close()) };
  }
  return {
    data,
    clock,
    overs,
    told,
    request,
    api,
    connect,
    sockets: hub.sockets,
    close: () => hub.close(),
  };
}

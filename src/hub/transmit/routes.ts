import { Hono } from 'hono';
import { testBody } from '../../api/routes.ts';
import type { Keyer } from '../../core/transmit/keyer.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Logbook } from '../log/logbook.ts';
import type { Position } from '../radio/position.ts';
import { ofRadioAsked } from '../radio/radio-asked.ts';
import { Refusal } from '../refusal.ts';
import type { Transmitter } from './transmitter.ts';

const PTT_TEST_MS = 1000;

const SILENCE: Keyer = {
  problem: undefined,
  begin: (listener) => {
    const timer = setTimeout(() => listener.drained(0), PTT_TEST_MS);
    return { send: () => {}, hold: () => {}, abort: () => clearTimeout(timer) };
  },
};

export function transmitRoutes(
  positions: readonly Position[],
  transmitter: Transmitter,
  logbook: Logbook,
): Hono {
  return new Hono()
    .get('/transmitter', (context) => context.json(transmitter.state))
    .delete('/transmitter/alarm', (context) => {
      transmitter.dismissAlarm();
      return context.json(transmitter.state);
    })
    .post('/test', async (context) => {
      const { family, ptt: pttOnly } = await jsonBody(context, testBody);
      if (transmitter.state.transmitting) throw new Refusal('Not sent: we are transmitting.');
      const position = ofRadioAsked(context, positions);
      const sender = position.sender(family);
      if (pttOnly) {
        if (!sender.ptt) throw new Refusal('This PTT follows the signal: test the keyer instead.');
        position.transmitter.send({ ...sender, keyer: SILENCE }, '');
        return context.json({ text: '' });
      }
      const test = `TEST ${logbook.isOpen ? logbook.log.rules.station.call : ''}`.trim();
      const text =
        family === 'phone'
          ? position.spoken('mycall.wav')
          : family === 'cw'
            ? test
            : `\nRYRYRYRY ${test} `;
      if (text === '') throw new Refusal('Not sent: the test is mycall.wav (Settings, Voice).');
      position.transmitter.send(sender, text);
      return context.json({ text });
    });
}

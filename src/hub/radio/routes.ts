import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { qsyBody } from '../../api/rig-messages.ts';
import { newQsoBody, sendBody } from '../../api/routes.ts';
import { copiedText } from '../../core/copy/transcript.ts';
import { bandOf } from '../../core/log/band.ts';
import { jsonBody } from '../http/json-body.ts';
import { addQso } from '../log/qso-writes.ts';
import type { Office } from '../office.ts';
import type { Position } from './position.ts';
import type { Radio } from './radio.ts';
import { ofRadioAsked } from './radio-asked.ts';

const RECENT_CHARACTERS = 10_000;

function whereItIs(radio: Radio): object {
  const { hz, mode, rig } = radio.current;
  return { hz, mode, band: bandOf(hz), signalHz: radio.signalHz, splitHz: rig.splitHz };
}

export function radioRoutes(positions: readonly Position[], { logbook, serials }: Office): Hono {
  return new Hono()
    .get('/radio', (context) => context.json(whereItIs(ofRadioAsked(context, positions).radio)))
    .put('/radio', async (context) => {
      const { radio } = ofRadioAsked(context, positions);
      radio.qsy(await jsonBody(context, qsyBody));
      return context.json(whereItIs(radio));
    })
    .post('/qsos', async (context) => {
      const { radio } = ofRadioAsked(context, positions);
      const body = await jsonBody(context, newQsoBody);
      const { call, hz = radio.signalHz, mode = radio.current.mode } = body;
      const { time = new Date().toISOString() } = body;
      const qso = await serials.withFree(hz, (serial) => {
        const { rules } = logbook.log;
        const sent = rules.sentExchange({ serial, mode, timeMs: Date.parse(time) });
        const reading = rules.readExchange(body.exchange, { call, mode });
        return addQso(logbook, { id: randomUUID(), time, call, hz, mode, sent }, reading);
      });
      return context.json({ ...qso, ...logbook.log.sheet.scoreOf(qso.id) });
    })
    .post('/send', async (context) => {
      const { keys } = ofRadioAsked(context, positions);
      const { text } = await jsonBody(context, sendBody);
      await keys.serialsFor({ kind: 'message', text });
      return context.json({ text: keys.announcing(() => keys.sendMessage(text)) });
    })
    .post('/stop', (context) => {
      for (const position of positions) position.escape();
      return context.json({});
    })
    .get('/text', (context) => {
      const { receiver } = ofRadioAsked(context, positions);
      const copy = receiver.views.map(({ name, text }) => ({
        source: name,
        text: copiedText(text)
          .slice(-RECENT_CHARACTERS)
          .replace(/^ *\n| +$/gm, ''),
      }));
      return context.json(copy);
    });
}

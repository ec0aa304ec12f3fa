import { Hono } from 'hono';
import { serialBody } from '../../api/log-routes.ts';
import { qsyBody } from '../../api/rig-messages.ts';
import { newQsoBody, sendBody } from '../../api/routes.ts';
import { copiedText } from '../../core/copy/transcript.ts';
import { bandOf } from '../../core/log/band.ts';
import { jsonBody } from '../http/json-body.ts';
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
      const { keys } = ofRadioAsked(context, positions);
      const qso = await keys.logForScript(await jsonBody(context, newQsoBody));
      return context.json({ ...qso, ...logbook.log.sheet.scoreOf(qso.id) });
    })
    .put('/serial', async (context) => {
      const { radio, desk } = ofRadioAsked(context, positions);
      serials.setNext(radio.current.hz, (await jsonBody(context, serialBody)).next);
      return context.json({ next: desk.state.nextSerial });
    })
    .post('/send', async (context) => {
      const { keys } = ofRadioAsked(context, positions);
      const { text } = await jsonBody(context, sendBody);
      return context.json({ text: await keys.sendForScript(text) });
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

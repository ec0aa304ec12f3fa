import { Hono } from 'hono';
import { commandBody, nodePasswordBody, spotBody, tuneBody } from '../../api/spot-messages.ts';
import { spotCommand } from '../../bridges/cluster/codec.ts';
import { bandOf } from '../../core/log/band.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Position } from '../radio/position.ts';
import { ofRadioAsked } from '../radio/radio-asked.ts';
import type { Collector } from './collector.ts';
import { jumpToSpot, returnToRun } from './jumps.ts';
import type { Nodes } from './nodes.ts';

export function spotRoutes(
  collector: Collector,
  nodes: Nodes,
  positions: readonly Position[],
): Hono {
  const { board } = collector;
  return new Hono()
    .get('/spots', (context) => {
      const spots = board.all.sort((a, b) => a.hz - b.hz);
      return context.json(
        spots.map(({ timeMs, ...spot }) => ({
          ...spot,
          band: bandOf(spot.hz),
          time: new Date(timeMs).toISOString(),
        })),
      );
    })
    .post('/spots', async (context) => {
      const { radio } = ofRadioAsked(context, positions);
      const body = await jsonBody(context, spotBody);
      const {
        call,
        comment,
        hz = frequenciesOf(radio.current).listenHz,
        mode = radio.current.mode,
      } = body;
      collector.addOwn({ call, hz, mode, comment, source: 'stored', by: '' });
      return context.json({ call, hz, mode });
    })
    .delete('/spots/:key', (context) => {
      board.remove(context.req.param('key'));
      return context.json({});
    })
    .post('/spots/tune', async (context) => {
      jumpToSpot(ofRadioAsked(context, positions), await jsonBody(context, tuneBody));
      return context.json({});
    })
    .post('/spots/run', (context) => {
      returnToRun(ofRadioAsked(context, positions));
      return context.json({});
    })
    .post('/spots/send', async (context) => {
      const { radio } = ofRadioAsked(context, positions);
      const body = await jsonBody(context, spotBody);
      const {
        call,
        hz = frequenciesOf(radio.current).listenHz,
        mode = radio.current.mode,
        comment = mode,
      } = body;
      const text = spotCommand({ call, hz, comment });
      return context.json({ text, address: nodes.command(text) });
    })
    .get('/cluster', (context) => context.json(nodes.statuses))
    .post('/cluster/command', async (context) => {
      const { text, address } = await jsonBody(context, commandBody);
      return context.json({ address: nodes.command(text, address?.toLowerCase()) });
    })
    .put('/cluster/password', async (context) => {
      const { address, password } = await jsonBody(context, nodePasswordBody);
      nodes.setPassword(address, password);
      return context.json(nodes.statuses);
    });
}

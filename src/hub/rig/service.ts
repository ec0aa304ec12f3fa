import { Hono } from 'hono';
import { ritBody, stepBody } from '../../api/rig-messages.ts';
import { listModels } from '../../hardware/rigctld/models.ts';
import { jsonBody } from '../http/json-body.ts';
import { ofRadioAsked } from '../radio/radio-asked.ts';
import type { Service, Shack } from '../service.ts';
import { RigControl } from './rig-control.ts';

export function startRig(shack: Shack): Service {
  const controls = shack.positions.map((position) => new RigControl(shack, position));
  const routes = new Hono()
    .get('/rig', (context) => context.json(ofRadioAsked(context, controls).view))
    .get('/rig/models', async (context) => {
      const { rig } = ofRadioAsked(context, shack.office.radios).current;
      return context.json(await listModels(rig.hamlib.program));
    })
    .put('/rig/rit', async (context) => {
      const control = ofRadioAsked(context, controls);
      control.setRit((await jsonBody(context, ritBody)).hz);
      return context.json(control.view);
    })
    .post('/rig/step', async (context) => {
      const control = ofRadioAsked(context, controls);
      control.step((await jsonBody(context, stepBody)).steps);
      return context.json(control.view);
    })
    .post('/rig/test', async (context) =>
      context.json({ text: await ofRadioAsked(context, controls).test() }),
    );
  return {
    routes,
    close: async () => {
      await Promise.all(controls.map((control) => control.close()));
    },
  };
}

import { Hono } from 'hono';
import { answerBody, chooseBody } from '../../api/wsjtx-messages.ts';
import { LOG_FILE } from '../../core/limits.ts';
import { uploadIn } from '../files/upload.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Service, Shack } from '../service.ts';
import { WsjtxBridge } from './bridge.ts';

export function startWsjtx(shack: Shack): Service {
  const bridge = new WsjtxBridge(shack);
  const routes = new Hono()
    .get('/wsjtx', (context) => context.json(bridge.view()))
    .post('/wsjtx/answer', async (context) => {
      bridge.answer((await jsonBody(context, answerBody)).id);
      return context.json({});
    })
    .post('/wsjtx/choose', async (context) => {
      bridge.choose((await jsonBody(context, chooseBody)).key);
      return context.json({});
    })
    .post('/wsjtx/catch-up', async (context) =>
      context.json(bridge.catchUp.fromUpload(await uploadIn(context, LOG_FILE))),
    );
  return { routes, close: () => bridge.close() };
}

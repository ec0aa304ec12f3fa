import { Hono } from 'hono';
import { z } from 'zod';
import { jsonBody } from '../http/json-body.ts';
import type { LiveSettings } from './live-settings.ts';

/** What is in it is checked once it has been merged with the settings. */
const patchBody = z.looseObject({ openLog: z.never('Open a log with PUT /api/log.').optional() });

export function settingsRoutes(settings: LiveSettings): Hono {
  return new Hono()
    .get('/settings', (context) => context.json(settings.current))
    .patch('/settings', async (context) => {
      settings.change(await jsonBody(context, patchBody));
      return context.json(settings.current);
    });
}

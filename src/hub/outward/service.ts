import { join } from 'node:path';
import { Hono } from 'hono';
import { z } from 'zod';
import { jsonBody } from '../http/json-body.ts';
import { Refusal } from '../refusal.ts';
import type { Service, Shack } from '../service.ts';
import { Passwords } from '../settings/passwords.ts';
import { Broadcaster } from './broadcaster.ts';
import { ScorePoster, siteOf } from './score-poster.ts';

const passwordBody = z.object({ password: z.string().max(200) });

/** What we tell other programs and the scoreboards. */
export function startOutward(shack: Shack): Service {
  const { office, lamps } = shack;
  const broadcaster = new Broadcaster(shack);
  const passwords = new Passwords(join(office.dataDir, 'scoreboard-passwords.json'), office.report);
  const poster = new ScorePoster(office, lamps, passwords);
  const boardUrl = (): string => office.settings.current.outward.scoreboard.url;
  const status = (): object => ({ hasPassword: passwords.get(siteOf(boardUrl())) !== '' });

  const routes = new Hono()
    .get('/scoreboard', (context) => context.json(status()))
    .put('/scoreboard/password', async (context) => {
      const { password } = await jsonBody(context, passwordBody);
      if (!boardUrl()) throw new Refusal('Choose a board first: each has a password of its own.');
      passwords.set(siteOf(boardUrl()), password);
      poster.review();
      return context.json(status());
    })
    .post('/scoreboard/post', async (context) => {
      const lamp = await poster.postNow();
      if (lamp.state !== 'up') throw new Refusal(`Not posted: ${lamp.why}`);
      return context.json(lamp);
    });

  return {
    routes,
    close() {
      broadcaster.close();
      poster.close();
    },
  };
}

import { join } from 'node:path';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import { Passwords } from '../settings/passwords.ts';
import { Broadcaster, type BroadcastParts } from './broadcaster.ts';
import { ScorePoster, siteOf } from './score-poster.ts';

interface Parts extends BroadcastParts {
  readonly dataDir: string;
  readonly report: ReportProblem;
}

/** What we tell other programs and the scoreboards. */
export function startOutward(parts: Parts): Feature<RoutesAt<'scoreboard'>> {
  const broadcaster = new Broadcaster(parts);
  const passwords = new Passwords(join(parts.dataDir, 'scoreboard-passwords.json'), parts.report);
  const poster = new ScorePoster(parts, passwords);
  const site = (): string => siteOf(parts.settings.current.outward.scoreboard.url);
  const status = (): { hasPassword: boolean } => ({ hasPassword: passwords.get(site()) !== '' });

  return {
    routes: {
      'GET scoreboard': status,
      'PUT scoreboard/password': ({ body }) => {
        if (!site()) throw new Refusal('Choose a board first: each has a password of its own.');
        passwords.set(site(), body.password);
        poster.review();
        return status();
      },
      'POST scoreboard/post': async () => {
        const lamp = await poster.postNow();
        if (lamp.state !== 'up') throw new Refusal(`Not posted: ${lamp.why}`);
        return lamp;
      },
    },
    close(): void {
      broadcaster.close();
      poster.close();
    },
  };
}

import { Hono } from 'hono';
import type { Service, Shack } from '../service.ts';
import { RadioSkimmer } from './radio-skimmer.ts';

/** Copies every signal in each radio's passband. */
export function startSkimmer(shack: Shack): Service {
  const skimmers = shack.positions.map((position) => new RadioSkimmer(position, shack));
  const routes = new Hono().get('/channels', (context) =>
    context.json(
      skimmers.flatMap((skimmer, radio) =>
        skimmer.view.channels.map((channel) => ({
          radio,
          ...channel,
          signalHz: skimmer.signalHzOf(channel),
        })),
      ),
    ),
  );
  return {
    routes,
    async close() {
      await Promise.all(skimmers.map((skimmer) => skimmer.close()));
    },
  };
}

import type { RunningHub } from './hub.ts';

/** Makes F1 last two minutes and close with ENDS, so that it cannot run out before it is stopped. */
export async function lengthenCq(hub: RunningHub) {
  const [cq, ...others] = (await hub.api('GET', 'settings')).messages.rtty.run;
  const run = [{ ...cq, text: `${'CQ TEST '.repeat(90)}ENDS` }, ...others];
  await hub.api('PATCH', 'settings', { messages: { rtty: { run } } });
}

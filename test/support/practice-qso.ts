import { openPage, soon } from './browser.ts';
import type { RunningHub } from './hub.ts';

/** One clean caller. */
export const PRACTICE =
  'practice --call W9XYZ --sent IL --seed 3 --pileup 1 --conditions good --runners 0 --no-tail-enders'.split(
    ' ',
  );

/** With three presses of Enter, on a hub that was started with `PRACTICE`. */
export async function makePracticeQso(hub: Pick<RunningHub, 'url'>) {
  const { page, textOf, onAir, offAir } = await openPage(hub as RunningHub);
  for (const promised of ['CQ TEST', '599 IL', 'and logs']) {
    await soon(() => textOf('Enter will'), 120_000).toContain(promised);
    await page.keyboard.press('Enter');
    await onAir();
    await offAir();
  }
  await soon(() => textOf('Practice result'), 120_000).toBe('1 of 1 right');
  return page;
}

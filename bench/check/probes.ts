import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { between } from '../../src/core/random.ts';
import { random } from './weekend.ts';

/**
 * Times each key from the browser's own stamp on it: until the entry's status and the partials
 * are in the document, and until the frame that shows them has been drawn.
 */
const WATCH_KEYS = `{
  window.keyTimes = [];
  addEventListener('keydown', (event) => {
    if (event.key.length !== 1 || event.altKey) return;
    const typed = event.target.value + event.key;
    const all = (selector) => [...document.querySelectorAll(selector)];
    const isShown = () => {
      if (event.target.value !== typed) return false;
      if (typed.length < 2) return true;
      const partials = all('[aria-label="Partial calls"] .call');
      if (partials.length === 0 || !partials.every((call) => call.textContent.includes(typed))) return false;
      return !/\\d[A-Z]/.test(typed.slice(1)) || all('.call-status .badge').length > 0;
    };
    let readyMs;
    addEventListener('input', () => queueMicrotask(() => {
      if (isShown()) readyMs = performance.now() - event.timeStamp;
    }), { once: true });
    const onFrame = () => {
      if (!isShown()) return requestAnimationFrame(onFrame);
      readyMs ??= performance.now() - event.timeStamp;
      const afterFrame = new MessageChannel();
      afterFrame.port1.onmessage = () => {
        if (typed.length >= 2) keyTimes.push({ readyMs, drawnMs: performance.now() - event.timeStamp });
        window.keyShown = typed;
      };
      afterFrame.port2.postMessage(0);
    };
    requestAnimationFrame(onFrame);
  }, true);
}`;

/** Once the known calls have come. From then on the page's `keyTimes` fills. */
export async function watchKeys(page: Page): Promise<void> {
  await page.getByRole('textbox', { name: 'Call', exact: true }).click();
  await page.getByText('Load MASTER.SCP').waitFor({ state: 'hidden' });
  await page.evaluate(WATCH_KEYS);
}

/** At ten keys a second, and then a key that empties the entry. */
export async function typeCall(page: Page, call: string, lastKey: string): Promise<void> {
  // Not waitForFunction, whose handles would be weighed with the page.
  const until = async (isSo: string): Promise<void> => {
    const giveUpMs = performance.now() + 120_000;
    while (!(await page.evaluate<boolean>(isSo))) {
      if (performance.now() > giveUpMs) throw new Error(`Gave up waiting for ${isSo}`);
      await setTimeout(20);
    }
  };
  for (let length = 1; length <= call.length; length++) {
    await page.keyboard.press(call.charAt(length - 1));
    await setTimeout(between(random, 70, 130));
    await until(`window.keyShown === '${call.slice(0, length)}'`);
  }
  await page.keyboard.press(lastKey);
  await until(`document.activeElement.value === ''`);
}

/** Scrolls the log by three rows a frame, and gives the time between the frames. */
export const scrollLog = (frames: number): string => `new Promise((resolve) => {
  const scroller = document.querySelector('.log-scroller');
  const stamps = [];
  const onFrame = (stamp) => {
    scroller.scrollTop += 72;
    if (stamps.push(stamp) <= ${frames}) requestAnimationFrame(onFrame);
    else resolve(stamps.slice(1).map((each, index) => each - stamps[index]));
  };
  requestAnimationFrame(onFrame);
})`;

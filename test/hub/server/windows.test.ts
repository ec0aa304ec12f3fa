import { expect, test } from 'vitest';
import { Windows } from '../../../src/hub/server/windows.ts';
import { TestClock } from '../../support/clock.ts';

/** Each step is an event and a window's name, or so many seconds. */
async function after(steps: string) {
  const clock = new TestClock();
  const windows = new Windows(clock);
  const heard: string[] = [];
  windows.on('lastGone', () => heard.push('stop')).on('allClosed', () => heard.push('end'));
  const pages = { a: {}, b: {} };
  for (const [step, name] of steps.split(', ').map((words) => words.split(' '))) {
    if (Number(step)) await clock.advance(Number(step) * 1000);
    else windows[step](pages[name]);
  }
  return heard.join(' ');
}

test.each([
  ['closing the only window', 'here a, leaving a, gone a, 2', 'stop end'],
  ['closing it, before any time has passed', 'here a, leaving a, gone a', 'stop'],
  ['closing one of two', 'here a, here b, leaving a, gone a, 99', ''],
  ['closing both', 'here a, here b, leaving a, gone a, leaving b, gone b, 2', 'stop end'],
  ['a slow reload', 'here a, expect, here a, leaving a, gone a, 20, here b, 99', 'stop'],
  ['closing during a reload', 'here a, expect, leaving a, gone a, 35', 'stop end'],
  ['closing after a reload', 'expect, here a, leaving a, gone a, 2', 'stop end'],
  ['a second start just after closing', 'here a, leaving a, gone a, 1, expect, 9, here b', 'stop'],
  ['a crash', 'here a, gone a, 99', 'stop'],
  ['closing a crashed window', 'here a, gone a, 99, closedByOperator, 2', 'stop end'],
  ['closing our browser while another has the page', 'here a, closedByOperator, 99', ''],
  ['a script that listens and goes', 'gone a, 99', ''],
])('%s', async (_, steps, outcome) => {
  expect(await after(steps)).toBe(outcome);
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, screenOf, soon } from '../support/browser.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';
import { peakOf, TAP_OUTPUT, takeOutput } from '../support/output-tap.ts';
import { atHalfScale, modulateRtty } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

function wavFile(channels: Float32Array[], rateHz?: number) {
  const path = join(scratchFolder(), 'audio.wav');
  writeFileSync(path, wavBytes(channels, { rateHz }));
  return path;
}

async function tapped() {
  const hub = await startRoundup();
  const screen = await openPage(hub, { beforeLoad: TAP_OUTPUT });
  await screen.audioIsUp();
  await screen.page.waitForFunction('window.tapped.length > 0');
  /** The peak of at least a third of a second from now on. */
  const nextPeak = async () => {
    await takeOutput(screen.page);
    await screen.page.waitForFunction('window.tapped.length > 128');
    return peakOf((await takeOutput(screen.page)).left);
  };
  return { hub, nextPeak, ...screen };
}

test('the left or the right channel is decoded, whichever is chosen', async () => {
  const tones = { markHz: 2125, spaceHz: 2295, baud: 45.45 };
  const [left, right] = ['K1AAA', 'K2BBB'].map((call) =>
    atHalfScale(modulateRtty(` ${call} ${call} ${call} `, tones)),
  );
  const { printedCall, button, labelled, receive } = await openPage(await startRoundup(), {
    microphone: wavFile([left!, right!]),
  });
  await printedCall('K1AAA').waitFor();
  expect(await receive.innerText()).not.toContain('K2BBB');
  await button('Shack').click();
  await button('Sound').click();
  await labelled('Input channel').selectOption('right');
  await printedCall('K2BBB').waitFor();
});

test('F1 puts a clean CQ on the chosen channel, on the tones that were clicked', async () => {
  const { hub, page, labelled, sentText, offAir } = await tapped();
  await hub.api('PATCH', 'settings', { radios: { 0: { sound: { outputChannel: 'right' } } } });
  await labelled('Mark').fill('1500');
  await page.keyboard.press('Enter');
  await page.getByText('TX 1500').waitFor();
  await page.keyboard.press('F1');
  await soon(sentText).toEqual(['CQ TEST W9XYZ W9XYZ CQ']);
  await offAir();
  const { left, right, rateHz } = await takeOutput(page);
  expect(peakOf(left)).toBe(0);
  expect(peakOf(right)).toBeCloseTo(0.5, 1);
  const { stdout } = await stuntbox(
    'decode',
    wavFile([right], rateHz),
    '--mode',
    'rtty',
    '--freq',
    '1500',
    '--no-afc',
  );
  expect(stdout.trim()).toBe('CQ TEST W9XYZ W9XYZ CQ');
});

const LONG = { text: 'RYRYRYRYRY '.repeat(60) };

test('Esc silences the output even while the hub is frozen, and so does the death of the hub', async () => {
  const { hub, page, nextPeak, offAir } = await tapped();
  await hub.api('POST', 'send', LONG);
  await soon(nextPeak).toBeGreaterThan(0.4);
  const canFreeze = process.platform !== 'win32';
  if (canFreeze) hub.signal('SIGSTOP');
  await page.keyboard.press('Escape');
  await soon(nextPeak, 10_000).toBe(0);
  if (canFreeze) hub.signal('SIGCONT');
  await offAir();
  expect(await nextPeak()).toBe(0);

  await hub.api('POST', 'send', LONG);
  await soon(nextPeak).toBeGreaterThan(0.4);
  await hub.stop('SIGKILL');
  await soon(nextPeak, 10_000).toBe(0);
});

test('practice puts nothing on the output, and its repeating CQ ends with it', async () => {
  const { hub, page, button, onAir, nextPeak, labelled, call } = await tapped();
  await button('Practice').click();
  await button('End practice').waitFor();
  await hub.api('PATCH', 'settings', { entry: { cqRepeatSeconds: 0.5 } });
  await call.press('Alt+r');
  await call.press('F1');
  await onAir();
  await button('Listen').click();
  await button('End practice').click();
  await page.waitForFunction('window.tapped.length > 1500');
  expect(peakOf((await takeOutput(page)).left)).toBe(0);
  expect([await nextPeak(), await labelled('Sending').count()]).toEqual([0, 0]);
});

test('closing the page that plays a message ends it, and the next page takes the sound card', async () => {
  const hub = await startRoundup();
  const first = await openPage(hub);
  await first.audioIsUp();
  const second = screenOf(await first.page.context().newPage());
  await second.page.goto(hub.url);
  await second.button('Take sound').waitFor();
  await hub.api('POST', 'send', LONG);
  await second.onAir();
  await first.page.close();
  await second.offAir();
  await second.button('Take sound').waitFor({ state: 'hidden' });
  await second.audioIsUp();
  await second.call.press('F4');
  await soon(second.sentText).toContain('W9XYZ');
});

test('a card that is missing is never replaced by the default, and one with a new id is found by name', async () => {
  const hub = await startRoundup();
  const { page, labelled, audioIsUp } = await openPage(hub);
  const choose = (input: object, output: object) =>
    hub.api('PATCH', 'settings', { radios: { 0: { sound: { input, output } } } });
  await choose({ id: 'gone', name: 'USB Audio CODEC' }, { id: 'gone', name: 'USB Audio CODEC' });
  await labelled('audio failed').waitFor();
  await soon(() => page.getByRole('alert').innerText()).toContain(
    'USB Audio CODEC is not plugged in',
  );
  await expect(hub.api('POST', 'send', LONG)).rejects.toThrow(
    'the output USB Audio CODEC is not plugged in',
  );
  await choose(
    { id: 'stale', name: 'Fake Audio Input 2' },
    { id: 'stale', name: 'Fake Audio Output 1' },
  );
  await audioIsUp();
});

/** As happens by chance on a busy computer: the graph's first start comes while its output is being changed. */
const RESUME_IN_MID_CHANGE = `{
  const { resume, setSinkId } = AudioContext.prototype;
  AudioContext.prototype.resume = async () => {};
  AudioContext.prototype.setSinkId = function (sink) {
    const changed = setSinkId.call(this, sink);
    resume.call(this);
    for (const until = performance.now() + 400; performance.now() < until; );
    Object.assign(AudioContext.prototype, { resume, setSinkId });
    return changed;
  };
}`;

test('the radio is heard even if sound starts just as its output is opened', async () => {
  const hub = await startRoundup();
  await openPage(hub, { beforeLoad: RESUME_IN_MID_CHANGE });
  const heardBytes = async () =>
    (await (await hub.request('GET', 'recording/recent')).arrayBuffer()).byteLength;
  await soon(heardBytes).toBeGreaterThan(32_000);
});

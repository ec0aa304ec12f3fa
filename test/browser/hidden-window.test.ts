import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { type RunningHub, startRoundup } from '../support/hub.ts';
import { fakeRigctld } from '../support/rigctld.ts';
import { atHalfScale, HAM, modulateRtty } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

const KEEP_INPUT_SETTINGS = `{
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (wanted) => {
    const stream = await open(wanted);
    window.inputSettings = stream.getAudioTracks()[0].getSettings();
    return stream;
  };
}`;

function caller() {
  const file = join(scratchFolder(), 'caller.wav');
  writeFileSync(file, wavBytes([atHalfScale(modulateRtty(' K1ABC K1ABC ', HAM))]));
  return file;
}

const copiesAt = async (hub: RunningHub) =>
  (await hub.api('GET', 'text'))[0].text.split('K1ABC').length;

test('the input is not treated as speech, and a window that stands still goes on copying, sending and unkeying, but calls CQ no more', async () => {
  const radio = await fakeRigctld({ hz: 14_085_000, mode: 'PKTLSB' });
  const hub = await startRoundup({ args: [...radio.flag, '--ptt', 'cat'] });
  const { page, call, audioIsUp, labelled } = await openPage(hub, {
    microphone: caller(),
    beforeLoad: KEEP_INPUT_SETTINGS,
  });
  await audioIsUp();
  await labelled('radio up').waitFor();
  expect(await page.evaluate('window.inputSettings')).toMatchObject({
    echoCancellation: false,
    noiseSuppression: false,
    autoGainControl: false,
    channelCount: 2,
  });

  await hub.api('PATCH', 'settings', { entry: { cqRepeatSeconds: 0.5 } });
  await call.press('Alt+r');
  await call.press('F1');
  await soon(() => radio.orders().join()).toContain('T 1,T 0,T 1');
  // Worse than any throttling: neither a timer nor an event runs in the page from here on.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Debugger.enable');
  const paused = new Promise((resolve) => devTools.once('Debugger.paused', resolve));
  await devTools.send('Debugger.pause');
  await paused;

  // Two calls take several times as long to copy as the pause between CQs lasts.
  const staysQuiet = async () => {
    const orders = radio.orders().length;
    await soon(() => copiesAt(hub)).toBeGreaterThan((await copiesAt(hub)) + 1);
    return radio.orders().length === orders && radio.orders().at(-1) === 'T 0';
  };
  await soon(staysQuiet, 60_000).toBe(true);
  const before = radio.orders().length;
  await hub.api('POST', 'send', { text: '{F1}' });
  await soon(() => radio.orders().slice(before)).toEqual(['T 1', 'T 0']);
  expect(await staysQuiet()).toBe(true);
});

/** Sleep leaves the audio graph suspended and the microphone dead, and tells the page of neither. */
const CAN_SLEEP = `{
  const [contexts, tracks] = [[], []];
  window.AudioContext = class extends AudioContext {
    constructor(options) {
      super(options);
      contexts.push(this);
    }
  };
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (wanted) => {
    const stream = await open(wanted);
    tracks.push(...stream.getTracks());
    return stream;
  };
  window.sleep = async () => {
    for (const context of contexts) await context.suspend();
    for (const track of tracks) track.stop();
  };
}`;

test('after the computer has slept, copy returns with nobody touching the page', async () => {
  const hub = await startRoundup();
  const { page, audioIsUp } = await openPage(hub, { microphone: caller(), beforeLoad: CAN_SLEEP });
  await audioIsUp();
  await page.evaluate('sleep()');
  await soon(() => copiesAt(hub), 60_000).toBeGreaterThan((await copiesAt(hub)) + 2);
});

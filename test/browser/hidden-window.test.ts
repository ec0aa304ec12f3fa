import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { modulateRtty } from '../../src/decoders/rtty/modulator.ts';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/command.ts';
import { type RunningHub, startRoundup } from '../support/hub.ts';
import { fakeRigctld } from '../support/rigctld.ts';
import { atHalfScale, HAM } from '../support/rtty-air.ts';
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
  let repeats = false;
  const script = new WebSocket(`${hub.url}ws/page`).on('message', (json: Buffer) => {
    const { type, radio: at, entry } = JSON.parse(String(json));
    if (type === 'entry' && at === 0) repeats = entry.repeatingCq;
  });
  onTestFinished(() => script.close());
  await call.press('Alt+r');
  await soon(() => repeats).toBe(true);
  // Worse than any throttling: neither a timer nor an event runs in the page from here on.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Debugger.enable');
  const paused = new Promise((resolve) => devTools.once('Debugger.paused', resolve));
  await devTools.send('Debugger.pause');
  await paused;

  await soon(() => copiesAt(hub)).toBeGreaterThan((await copiesAt(hub)) + 1);
  await soon(() => repeats, 20_000).toBe(false);
  await soon(() => hub.api('GET', 'transmitter')).toMatchObject({ transmitting: false });
  const before = radio.orders().length;
  await hub.api('POST', 'send', { text: '{F1}' });
  await soon(() => radio.orders().slice(before)).toEqual(['T 1', 'T 0']);
  await soon(() => copiesAt(hub)).toBeGreaterThan((await copiesAt(hub)) + 1);
  expect(radio.orders().slice(before)).toEqual(['T 1', 'T 0']);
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

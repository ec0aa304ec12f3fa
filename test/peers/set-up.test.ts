import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listModels } from '../../src/hardware/rigctld/models.ts';
import { readPresets } from '../../src/hub/set-up/trial.ts';
import { seriousFaultsIn } from '../support/axe.ts';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/free-port.ts';
import { startHub } from '../support/hub.ts';
import { fakeRigctld } from '../support/rigctld.ts';
import { peakOf } from '../support/output-tap.ts';
import { soundSystem } from './pulseaudio.ts';
import { StandInIc7300 } from './stand-ins/ic-7300.ts';
import { serialLines } from './stand-ins/serial-lines.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';
import { usbBus } from './stand-ins/usb-bus.ts';

const CP2102 = {
  idVendor: '10c4',
  idProduct: 'ea60',
  product: 'CP2102 USB to UART Bridge Controller',
};
const CODEC = 'PCM2901 Audio Codec Analog Stereo';
const WPM = 20;

test('each preset’s model is that radio’s number in Hamlib', async () => {
  const models = await listModels('rigctld');
  const plain = (name = '') => name.replace(/^\S+ |-/g, '');
  const asHamlib: Record<string, string> = { 'FT-991A': 'FT991', 'FLEX-6000 or 8000': '6xxx' };
  const radios = readPresets().filter(({ model }) => model);
  expect(
    radios.map(({ model }) => plain(models.find(({ number }) => number === model)?.name)),
  ).toEqual(radios.map(({ name }) => asHamlib[name] ?? name.replace('-', '')));
});

/** A computer with PulseAudio and a USB bus, on which some other adapter with the IC-7300's chip is plugged in. */
async function computer() {
  const [sound, bus, lines] = [
    await soundSystem(),
    usbBus(),
    serialLines(scratchFolder(), { punctual: true }),
  ];
  const [radio, stranger] = [
    await new StandInIc7300(() => lines.changes()).plugIn(),
    await new StandInIc7300().plugIn(),
  ];
  bus.plugIn('ttyUSB0', stranger.path, { ...CP2102, serial: '0001' });
  for (const [name, value] of Object.entries(lines.env)) vi.stubEnv(name, value);
  const hub = await startHub({ wrapper: bus.wrapper }).finally(() => vi.unstubAllEnvs());
  onTestFinished(() => hub.stop());
  const ports = [await freePort(), await freePort()];
  const radios = ports.map((tcpPort) => ({ rig: { hamlib: { tcpPort } }, cw: { wpm: WPM } }));
  await hub.api('PATCH', 'settings', { radios: { 0: radios[0], 1: radios[1] } });
  const screen = await openPage(hub, { pulseServer: sound.server });
  const { page, button } = screen;
  const says = (text: string | RegExp) => page.getByText(text).waitFor();
  /** Resolves when the hub has answered. */
  const runs = (name: string) =>
    Promise.all([page.waitForResponse(/trial\/proof/), button(`Test ${name}`).click()]);
  const proves = async (name: string, outcome = 'The radio says that it transmitted.') => {
    await runs(name);
    await page
      .getByRole('group', { name: `${name} test` })
      .getByText(outcome)
      .waitFor();
  };
  const isFit = async () => {
    await page.locator('.set-up').first().waitFor();
    for (const theme of ['light', 'dark']) {
      await page.evaluate(`document.documentElement.dataset.theme = '${theme}'`);
      expect(
        await seriousFaultsIn(page, '.set-up', theme === 'light' ? 'color-contrast' : undefined),
      ).toEqual([]);
    }
  };
  const saved = () => readFileSync(join(hub.data, 'settings.json'), 'utf8');
  return { sound, bus, lines, radio, stranger, hub, says, runs, proves, isFit, saved, ...screen };
}

test('a newcomer sets up an IC-7300 with nothing typed, and sends RTTY and CW over its one cable', async () => {
  const {
    sound,
    bus,
    lines,
    radio,
    stranger,
    hub,
    page,
    button,
    labelled,
    says,
    runs,
    proves,
    isFit,
    saved,
  } = await computer();
  Object.assign(radio.menu, { send: 'off', cwKeying: 'off', rttyKeying: 'off', baud: 115_200 });
  radio.vfo.mode = 'USB';
  const savedBefore = saved();
  await button('Set up your radio').click();
  await isFit();
  await button('IC-7300').click();
  await says('Which port is the IC-7300’s?');
  expect(await button('Connect').isDisabled()).toBe(true);
  bus.plugIn('ttyUSB1', radio.path, { ...CP2102, serial: 'IC-7300 02010092' });
  sound.plugInRadio(CODEC);
  await says('This looks like the IC-7300’s port.');
  await isFit();
  expect([radio.received, lines.changes()]).toEqual(['', []]);

  await button('Connect').click();
  await says('The radio answers on /dev/ttyUSB1 at 115200 baud.');
  await says('14025.00 kHz');
  expect(radio.vfo.mode).toBe('USB');
  await isFit();

  await button('Next: Sound').click();
  await says('Nothing is heard.');
  await isFit();
  const heard = sound.hear(' RYRYRYRYRY '.repeat(4));
  await says('The level is right.');
  await heard;
  const [onSpeakers, onRadio] = [sound.record('Speakers'), sound.record('ToRadio')];

  await button('Next: Menus').click();
  await page.getByRole('row', { name: 'USB SEND RTS' }).waitFor();
  await isFit();
  await button('Next: Test').click();
  expect(await button('Test PTT').isDisabled()).toBe(true);
  expect(lines.changes().filter(({ rts, dtr }) => rts || dtr)).toEqual([]);
  await labelled('A dummy load is connected, or the frequency is clear').check();
  await proves('PTT', 'The radio did not transmit.');
  await page.getByRole('row', { name: 'USB SEND RTS' }).waitFor();
  await isFit();
  const escapes = setInterval(() => void page.keyboard.press('Escape'), 200);
  await runs('PTT').finally(() => clearInterval(escapes));
  await says('The test was stopped.');

  Object.assign(radio.menu, { send: 'rts', cwKeying: 'dtr', rttyKeying: 'dtr' });
  await proves('PTT');
  const [rtty, cw] = [() => radio.rtty, () => radio.cw(WPM)];
  await proves('RTTY');
  expect(rtty()).toBe('RYRYRY');
  await proves('CW');
  expect(cw()).toBe('VVV');
  expect(peakOf(onRadio())).toBe(0);
  await proves('PSK');
  await soon(() => peakOf(onRadio())).toBeGreaterThan(0.2);
  await isFit();
  expect([radio.keyed, radio.vfo, saved()]).toEqual([
    false,
    { hz: 14_025_000, mode: 'USB', isData: false },
    savedBefore,
  ]);

  await button('Finish').click();
  await says('The IC-7300 is set up.');
  expect(JSON.parse(saved()).settings.radios[0]).toMatchObject({
    rig: { hamlib: { model: 3073, baud: 115_200, port: { serialNumber: 'IC-7300 02010092' } } },
    sound: { input: { name: CODEC }, output: { name: CODEC } },
  });
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  await labelled('radio up').waitFor();
  const sendsCall = async (copy: () => string) => {
    await page.keyboard.press('F4');
    await soon(() => [copy(), radio.keyed]).toEqual([expect.stringMatching(/W9XYZ$/), false]);
  };
  await sendsCall(rtty);
  await hub.api('PUT', 'radio', { mode: 'CW' });
  await soon(() => labelled('Mode').inputValue()).toBe('CW');
  await sendsCall(cw);
  expect([stranger.received, peakOf(onSpeakers())]).toEqual(['', 0]);

  // A second time, over what is set up, and abandoned.
  const savedAfter = saved();
  await button('Shack').click();
  await button('Setup').click();
  await isFit();
  await button('IC-7300').click();
  await button('Connect').click();
  await button('Next: Sound').click();
  await button('Next: Menus').click();
  await labelled('Send RTTY by').selectOption('afsk');
  await page.getByRole('row', { name: 'USB Keying (RTTY)' }).waitFor({ state: 'hidden' });
  await page.keyboard.press('Escape');
  await labelled('set-up connecting').click();
  await button('Cancel').click();
  await labelled('set-up connecting').waitFor({ state: 'hidden' });
  await labelled('FSK up').waitFor();
  expect([saved(), radio.keyed]).toEqual([savedAfter, false]);
});

test('a TinyFSK is set up beside the radio, but not without its port', async () => {
  const { bus, radio, stranger, button, labelled, says, proves, saved } = await computer();
  const keyer = await new StandInTinyFsk(1).plugIn();
  radio.vfo.mode = 'USB';
  bus.plugIn('ttyUSB1', radio.path, { ...CP2102, serial: 'IC-7300 02010092' });
  bus.plugIn('ttyUSB2', keyer.path, { ...CP2102, serial: 'a4f1' });
  for (const name of ['Set up your radio', 'IC-7300', 'Connect', 'Next: Sound', 'Next: Menus'])
    await button(name).click();
  await labelled('Send RTTY by').selectOption('tinyfsk');
  await says('Choose the port to go on.');
  await soon(() => button('Next: Test').isDisabled()).toBe(true);
  expect(await labelled('TinyFSK port').innerText()).not.toContain('ttyUSB1');
  await labelled('TinyFSK port').selectOption('/dev/ttyUSB2');
  await says('TinyFSK: ready on /dev/ttyUSB2.');

  await button('Next: Test').click();
  await labelled('A dummy load is connected, or the frequency is clear').check();
  // Its USB SEND is still off.
  await proves('RTTY', 'The TinyFSK needs its own wire to the radio’s FSK jack.');
  expect([keyer.overs, keyer.keyed, stranger.received]).toEqual([['RYRYRY'], false, '']);
  await button('Finish').click();
  await says('The IC-7300 is set up.');
  expect(JSON.parse(saved()).settings.radios[0]).toMatchObject({
    rttySender: 'tinyfsk',
    devices: { tinyfsk: { port: { serialNumber: 'a4f1' } } },
  });
});

test('an interface is found by plugging it in, as radio 2, and a reload leaves the station as it was', async () => {
  const { sound, bus, radio, stranger, hub, page, button, labelled, says, proves, isFit } =
    await computer();
  radio.menu.send = 'rts';
  await hub.api('PATCH', 'settings', {
    radios: { 0: { sound: { output: { id: '', name: 'Air' } } } },
  });
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  const before = await hub.api('GET', 'settings');
  const unplug = bus.plugIn('ttyUSB1', radio.path, { ...CP2102, serial: 'a4f1' });
  sound.plugInRadio('USB PnP Sound Device');
  await button('Shack').click();
  await button('Set up the radio by its name').click();
  await button('Radio 2').click();
  await button('Digirig Mobile').click();
  await labelled('Read and tune the radio by CAT').uncheck();
  await says('Which port is the Digirig Mobile’s?');
  await isFit();
  unplug();
  await soon(() => labelled('Its port').innerText()).not.toContain('ttyUSB1');
  bus.plugIn('ttyUSB1', radio.path, { ...CP2102, serial: 'a4f1' });
  await soon(() => labelled('Its port').inputValue()).toBe('/dev/ttyUSB1');
  await button('Connect').click();
  await button('Next: Sound').click();
  await says('Stuntbox listens and sends on these.');
  await button('Next: Menus').click();
  await button('Next: Test').click();
  await labelled('A dummy load is connected, or the frequency is clear').check();
  const onRadio = sound.record('ToRadio');
  await Promise.all([
    proves('RTTY', 'Did the radio transmit?'),
    soon(() => radio.keyed).toBe(true),
  ]);
  await soon(() => peakOf(onRadio())).toBeGreaterThan(0.1);
  await isFit();
  expect((await hub.api('GET', 'settings')).twoRadios.setup).toBe('so2r');

  page.once('dialog', (dialog) => void dialog.accept());
  await page.reload();
  await soon(() => hub.api('GET', 'lamps')).not.toHaveProperty('set-up');
  expect(await hub.api('GET', 'settings')).toMatchObject({
    twoRadios: before.twoRadios,
    radios: before.radios.map(({ sound: its, ptt, devices }: never) => ({
      sound: its,
      ptt,
      devices,
    })),
  });
  expect([radio.keyed, stranger.received]).toEqual([false, '']);
});

test('a radio that is off, a port that has gone and somebody else’s rigctld are each explained', async () => {
  const [hub, radio, foreign] = [
    await startHub(),
    await new StandInIc7300().plugIn(),
    await fakeRigctld(),
  ];
  const tcpPort = await freePort();
  const connect = async (more: object = {}) => {
    const hamlib = { model: 3073, port: radio.port, lines: 'none', baud: 19_200, tcpPort, ...more };
    await hub.api('POST', 'trial', { radios: { 0: { rig: { kind: 'hamlib', hamlib } } } });
    return hub.api('POST', 'trial/speed', { bauds: [19_200] });
  };
  onTestFinished(() => hub.stop());
  await expect(connect({ port: { path: `${radio.path}2` } })).rejects.toThrow('Is it plugged in?');
  await expect(connect({ model: 3999 })).rejects.toThrow('too old to know this radio');
  await expect(connect({ tcpPort: foreign.port })).rejects.toThrow('another rigctld is running');
  radio.isDead = true;
  await expect(connect()).rejects.toThrow('did not answer at any speed');
  radio.isDead = false;
  await soon(() => hub.api('GET', 'lamps'), 60_000).toMatchObject({ radio: { state: 'up' } });
});

import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';
import { peakOf } from '../support/output-tap.ts';
import { soundSystem } from './pulseaudio.ts';

test('the chosen card carries a QSO both ways, also after it is replugged, and no CQ goes to the speakers', async () => {
  const sound = await soundSystem();
  const unplug = sound.plugInRadio();
  const hub = await startRoundup();
  const { page, button, labelled, audioIsUp, receive, onAir, offAir } = await openPage(hub, {
    pulseServer: sound.server,
  });
  await audioIsUp();
  await button('Shack').click();
  await button('Sound').click();
  await labelled('Input').selectOption({ label: 'FromRadio' });
  await labelled('Output').selectOption({ label: 'ToRadio' });
  await button('Close').click();
  const onSpeakers = sound.record('Speakers');

  // A busy computer drops audio on its way through the sound server, so each is tried again.
  const copiesBothWays = async (call: string) => {
    await soon(async () => {
      await sound.hear(` ${call} ${call} `);
      return receive.innerText();
    }, 60_000).toContain(call);
    const onRadio = sound.record('ToRadio');
    await soon(async () => {
      await page.keyboard.press('F1');
      await onAir();
      await offAir();
      return sound.copy(onRadio());
    }, 60_000).toContain('CQ TEST W9XYZ W9XYZ CQ');
  };
  await copiesBothWays('K1ABC');

  await hub.api('POST', 'send', { text: 'RYRYRYRYRY '.repeat(30) });
  await onAir();
  unplug();
  await labelled('audio failed').waitFor();
  await offAir();
  await expect(hub.api('POST', 'send', { text: '{F1}' })).rejects.toThrow(
    'ToRadio is not plugged in',
  );
  sound.plugInRadio();
  await audioIsUp();
  await copiesBothWays('N6RO');
  expect(sound.copy(onSpeakers())).not.toContain('W9XYZ');
});

test('a radio that has become the default output gets no CQ until it is chosen, and no sidetone after', async () => {
  const sound = await soundSystem();
  sound.plugInRadio();
  sound.makeDefault('ToRadio');
  const hub = await startRoundup();
  const { page, button, labelled, audioIsUp, onAir, offAir } = await openPage(hub, {
    pulseServer: sound.server,
  });
  await audioIsUp();
  const onRadio = sound.record('ToRadio');
  await page.keyboard.press('F1');
  await page.getByText('Not sent: no sound card is chosen for the radio').waitFor();

  await button('Shack').click();
  await button('Sound').click();
  await labelled('Output').selectOption({ label: 'ToRadio' });
  const warning = page.getByRole('complementary').getByText('also the computer’s default output');
  await warning.waitFor();
  await hub.api('PUT', 'radio', { mode: 'CW' });
  await page.getByText('no speakers for the sidetone').waitFor();
  await hub.api('POST', 'send', { text: 'TEST TEST' });
  await onAir();
  await offAir();
  expect(onRadio().length).toBeGreaterThan(8000);
  expect(peakOf(onRadio())).toBe(0);

  sound.makeDefault('Speakers');
  await warning.waitFor({ state: 'hidden' });
  await labelled('Speakers').selectOption({ label: 'Speakers' });
  await page.getByText('Sidetone only').waitFor();
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';
import { iqOf, iqWavBytes, traffic } from '../support/iq-band.ts';
import { soundSystem } from './pulseaudio.ts';

test('a runner on an unbalanced I/Q card is spotted beside the dial, and his image is not', async () => {
  const runner = traffic(
    9000,
    { snrDb: 40 },
    1,
    'CQ TEST K1ABC K1ABC CQ',
    2,
    'CQ TEST K1ABC K1ABC CQ',
  );
  const iq = iqOf([runner], { rateHz: 48_000, seconds: 12 });
  const file = join(scratchFolder(), 'unbalanced.wav');
  const unbalanced = iq.map((sample, at) => (at % 2 ? 1.1 * sample + 0.08 * iq[at - 1]! : sample));
  writeFileSync(file, iqWavBytes(unbalanced, 48_000));

  const sound = await soundSystem();
  const unplug = sound.plugInRadio();
  const hub = await startRoundup();
  const { button, labelled, audioIsUp } = await openPage(hub, { pulseServer: sound.server });
  await audioIsUp();
  await button('Shack').click();
  await button('SDR').click();
  await labelled('I/Q comes from').selectOption({ label: 'A stereo sound card' });
  await labelled('I/Q status').getByText('choose its sound card').waitFor();
  await labelled('I/Q input').selectOption({ label: 'FromRadio' });
  await labelled('I/Q up').waitFor();

  const spots = () => hub.api('GET', 'spots');
  // A busy computer drops audio on its way through the sound server, so it is tried again.
  await soon(() => sound.play(file).then(spots), 90_000).not.toEqual([]);
  expect(await spots()).toMatchObject([{ call: 'K1ABC', hz: expect.closeTo(14_089_000, -1.5) }]);
  const signals: { hz: number }[] = await hub.api('GET', 'signals');
  expect(signals.filter(({ hz }) => hz < 14_080_000)).toEqual([]);

  unplug();
  await labelled('I/Q status').getByText('FromRadio is not plugged in').waitFor();
  sound.plugInRadio();
  await labelled('I/Q up').waitFor();
});

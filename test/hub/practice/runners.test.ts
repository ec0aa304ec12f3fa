import { expect, test } from 'vitest';
import { finalText } from '../../../src/core/copy/copy-event.ts';
import type { Contact } from '../../../src/core/practice/contact.ts';
import { firstRadioState, radioNow } from '../../../src/core/radio/state.ts';
import { patched } from '../../../src/core/settings/patch.ts';
import { practiceSchema } from '../../../src/core/settings/practice.ts';
import { settingsSchemaFor } from '../../../src/core/settings/settings.ts';
import { meanHz } from '../../../src/decoders/mean-hz.ts';
import { Skimmer, USUAL_RTTY } from '../../../src/decoders/skimmer/skimmer.ts';
import { PracticeBand } from '../../../src/hub/practice/practice-band.ts';
import { airOf } from '../../../src/hub/practice/signals.ts';
import { rulesFor } from '../../support/log-files.ts';

const DIAL_HZ = 14_080_000;

/** A radio on the lower sideband, and the practice band that it hears. */
function onTheBand(rttySender: string, runners = 3) {
  const settings = settingsSchemaFor([]).parse({
    radios: [{ rttySender, rig: { kind: 'rigctld' } }, {}],
  });
  let state = firstRadioState(0);
  const air = () => airOf(radioNow(settings, 0, state), state.modem.markHz);
  const contacts: Contact[] = [];
  const chosen = practiceSchema.parse({ conditions: 'good', fills: false, runners });
  const rules = rulesFor('CQ-WPX-RTTY');
  const band = new PracticeBand({ rules, seed: 1, contacts, air, settings: () => chosen });
  return {
    band,
    air,
    tune: (change: object) => void (state = patched(state, change) as typeof state),
    /** Each station that calls CQ, with the tone of its mark. */
    listen: (seconds: number) => {
      const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: 500, keptSeconds: 120 });
      while (skimmer.seconds < seconds) skimmer.process(band.nextBlock());
      const heard = new Map<string, number>();
      for (const { characters } of skimmer.channels) {
        const call = /(\w+) (?:CQ|TEST|QRZ\?) /.exec(
          finalText(characters).replaceAll('CQ TEST', ''),
        );
        if (call) heard.set(call[1]!, meanHz(characters)!);
      }
      return heard;
    },
  };
}

test('runners stand at odd frequencies, and stay there when the dial or the tones move', () => {
  const { listen, tune } = onTheBand('afsk');
  const before = listen(25);
  const tonesHz = [...before.values()];
  expect(tonesHz).toHaveLength(3);
  expect(tonesHz.some((hz) => Math.abs((hz - tonesHz[0]! + 175) % 350) - 175 > 10)).toBe(true);
  tune({ hz: DIAL_HZ + 120, modem: { markHz: 900 } });
  const after = listen(25);
  const stayed = [...before].filter(([call]) => after.has(call));
  expect(stayed.length).toBeGreaterThan(1);
  for (const [call, hz] of stayed) expect(after.get(call)! - hz).toBeCloseTo(120, -1.3);
});

test('by AFSK we send where the tones are, and by FSK on the dial, wherever the decoder is', () => {
  const movedHz = (sender: string, change: object) => {
    const { air, tune } = onTheBand(sender);
    const before = air().sendHz;
    tune(change);
    return air().sendHz - before;
  };
  expect(movedHz('afsk', { modem: { markHz: 1125 } })).toBe(1000);
  expect(movedHz('uart', { modem: { markHz: 1125 } })).toBe(0);
  expect(movedHz('uart', { hz: DIAL_HZ + 1000 })).toBe(1000);
});

test('our pile-up stays on our run frequency', () => {
  const { band, tune, listen } = onTheBand('afsk', 0);
  const isAnswered = (over: string) => {
    band.answer(over);
    const blocks = Array.from({ length: 100 }, () => Math.max(...band.nextBlock()));
    listen(15);
    return Math.max(...blocks) > 0.12;
  };
  expect(isAnswered('CQ W9XYZ')).toBe(true);
  tune({ hz: DIAL_HZ + 500 });
  expect(isAnswered('AGN AGN')).toBe(false);
  tune({ hz: DIAL_HZ });
  expect(isAnswered('AGN AGN')).toBe(true);
});

import { describe, expect, onTestFinished, test } from 'vitest';
import { type CopyEvent, finalText } from '../../src/core/copy/copy-event.ts';
import { TNC_MODELS, tncSchema } from '../../src/core/settings/tnc.ts';
import { Tnc } from '../../src/hardware/tnc/engine.ts';
import { TUNING } from '../bridges/text/watch.ts';
import { eventually } from '../links/loopback.ts';
import { HOSTILE, LONG_MESSAGE, sendBy } from './stand-ins/overs.ts';
import { StandInTnc } from './stand-ins/tnc.ts';

describe.each(['kam', 'pk232'] as const)('a %s', (model) => {
  async function connect(pace = 20) {
    const device = await new StandInTnc(model, pace).plugIn();
    const events: CopyEvent[] = [];
    const tnc = new Tnc(
      tncSchema.parse({ port: device.port, commands: TNC_MODELS[model].commands }),
      { copy: (more) => events.push(...more), lamp: () => {}, retuned: () => {} },
    );
    onTestFinished(() => tnc.close());
    return { device, tnc, copy: () => finalText(events) };
  }

  test('sends 600 characters whole, and what comes after the end, without the commands in them', async () => {
    const { device, tnc } = await connect();
    const over = sendBy(tnc, `\n${LONG_MESSAGE}${HOSTILE}`, { whenOut: ['5G', ' TU'] });
    expect(await over.ended).toBe('drained');
    await eventually(() => device.keyed).toBe(false);
    expect(device.overs).toEqual([`\n${LONG_MESSAGE}ABCD0EF5GH`, ' TU']);
  });

  test('fills a pane with its copy but not with our own text, and follows the speed', async () => {
    const { device, tnc, copy } = await connect();
    await sendBy(tnc, 'CQ W9XYZ').ended;
    device.say('K1ABC\r\n599\x07');
    await eventually(copy).toContain('K1ABC\n599');
    expect(copy()).not.toContain('XYZ');
    tnc.tune({ ...TUNING, baud: 75 });
    await eventually(() => device.baud).toBe(75);
  });

  test('is stopped by Esc even when it has said XOFF, and keeps none of the text', async () => {
    const { device, tnc } = await connect(4);
    const over = sendBy(tnc, LONG_MESSAGE);
    await eventually(over.out).toContain('K');
    device.pause(true);
    await eventually(over.out).toContain('K101');
    await over.keying.abort();
    await eventually(() => [device.keyed, device.buffer]).toEqual([false, []]);
    expect(await sendBy(tnc, 'TU').ended).toBe('drained');
    expect(device.overs.slice(1)).toEqual(['TU']);
  });

  test('that is switched off is not taken to have sent', async () => {
    const { device, tnc } = await connect();
    device.isDead = true;
    expect(await sendBy(tnc, 'E').ended).toMatch(/echoed nothing/);
  });
});

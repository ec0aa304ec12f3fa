import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { openPage, soon } from '../support/browser.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';
import { atHalfScale, HAM, modulateRtty, silence } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';
import { LiveFldigi } from './live-fldigi.ts';

/** The built program in a real browser, with the real fldigi in the main pane and as its sender. */
async function operating() {
  const fldigi = await LiveFldigi.start();
  onTestFinished(() => fldigi.kill());
  const { host, port } = fldigi.address;
  const hub = await startRoundup({ args: ['--fldigi', `${host}:${port}`, '--rtty', 'fldigi'] });
  const screen = await openPage(hub);
  const lampIs = (state: string) => screen.labelled(`fldigi ${state}`).waitFor();
  await lampIs('up');

  const hear = async (over: string) => {
    await fldigi.play(joinSamples([atHalfScale(modulateRtty(`RY ${over} `, HAM)), silence(1)]));
    await soon(() => screen.receive.innerText()).toContain(over);
  };
  /** What `stuntbox decode` makes of all that fldigi has transmitted since the last call. */
  const transmitted = async () => {
    const file = join(scratchFolder(), 'air.wav');
    writeFileSync(file, wavBytes([atHalfScale(await fldigi.transmitted())]));
    return (await stuntbox('decode', file, '--mode=rtty', '--freq=2125')).stdout.trim();
  };
  const sendWith = async (key: string) => {
    await screen.page.keyboard.press(key);
    await screen.onAir();
    await screen.offAir();
    return transmitted();
  };
  const work = async (call: string, state: string) => {
    await hear(`${call} ${call}`);
    await screen.printedCall(call).click();
    await soon(() => screen.call.inputValue()).toBe(call);
    expect(await sendWith('Enter')).toBe(`${call} 599 IL IL ${call}`);
    await hear(`599 ${state} ${state}`);
    await screen.printedWord(state).click();
    expect(await sendWith('Enter')).toMatch(/^TU W9XYZ/);
  };
  const logged = async () =>
    (await hub.api('GET', 'qsos')).map((qso) =>
      [qso.call, ...Object.values(qso.received)].join(' '),
    );
  return { ...screen, fldigi, hub, lampIs, transmitted, sendWith, work, logged };
}

test(
  'a run with fldigi: click, send, Esc, and carry on after it is killed in mid-CQ',
  { timeout: 300_000 },
  async () => {
    const { fldigi, hub, page, lampIs, transmitted, sendWith, work, logged, ...screen } =
      await operating();
    await work('K1ABC', 'MA');
    const [main] = await hub.api('GET', 'text');
    expect(main.source).toBe('fldigi');
    expect(main.text.match(/599 MA MA|599 IL IL/g)).toEqual(['599 MA MA']);

    const sendAtLength = async (opening: string) => {
      await hub.api('POST', 'send', { text: `${opening} ${'RY'.repeat(40)} STALE` });
      await soon(async () => (await screen.sentText()).join()).toContain(`${opening} RY`);
    };
    await sendAtLength('QRZ');
    await page.keyboard.press('Escape');
    await screen.offAir();
    expect(await transmitted()).toMatch(/^QRZ RY[^S]*$/);
    expect(await sendWith('F1')).toBe('CQ TEST W9XYZ W9XYZ CQ');

    await sendAtLength('QRL');
    await fldigi.kill();
    await lampIs('failed');
    await screen.offAir();
    await fldigi.launch();
    await lampIs('up');
    await work('N6RO', 'CA');
    expect(await logged()).toEqual(['K1ABC 599 MA', 'N6RO 599 CA']);

    await sendAtLength('QRT');
    await hub.stop();
    expect(await transmitted()).toMatch(/^QRT RY[^S]*$/);
  },
);

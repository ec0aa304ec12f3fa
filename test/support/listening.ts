import type { CopiedCharacter, CopyEvent } from '../../src/core/copy/copy-event.ts';
import type { Decoder } from '../../src/decoders/modem.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';

export type Printed = CopiedCharacter & { readonly printedSeconds: number };

/** Feeds a decoder as the sound card would. Tells what stands at the end, and when things happened. */
export function listen(decoder: Decoder, audio: Float32Array, blockSamples = 320) {
  const standing: Printed[] = [];
  const everPrinted: Printed[] = [];
  let oldestTakeBackSeconds = 0;
  const note = (events: CopyEvent[], nowSeconds: number) => {
    for (const event of events) {
      if (event.kind === 'character') {
        standing.push({ ...event, printedSeconds: nowSeconds });
        everPrinted.push(standing.at(-1)!);
        continue;
      }
      const [oldest] = standing.splice(-event.count);
      oldestTakeBackSeconds = Math.max(oldestTakeBackSeconds, nowSeconds - oldest!.atSeconds);
    }
  };
  for (let at = 0; at < audio.length; at += blockSamples) {
    const block = audio.subarray(at, at + blockSamples);
    note(decoder.process(block), (at + block.length) / SAMPLE_RATE_HZ);
  }
  note(decoder.flush(), audio.length / SAMPLE_RATE_HZ);
  /** How long after its end each character that stands was first seen. */
  const delaysSeconds = standing.map(({ text, atSeconds }) => {
    const first = everPrinted.find(
      (e) => e.text === text && Math.abs(e.atSeconds - atSeconds) < 0.05,
    );
    return first!.printedSeconds - atSeconds;
  });
  return { standing, delaysSeconds, oldestTakeBackSeconds };
}

/** Of the letters and figures printed with a confidence in this range, the share in words that were sent. */
export function shareRight(standing: Printed[], overs: string[], from: number, to: number): number {
  const sent = ` ${overs.join(' ')} `;
  const text = standing.map((character) => character.text).join('');
  const inRange = standing.flatMap(({ text: own, confidence = 1 }, at) =>
    own.trim() && confidence >= from && confidence <= to ? [at] : [],
  );
  const wordAt = (at: number) =>
    /\S*$/.exec(text.slice(0, at))![0] + /^\S*/.exec(text.slice(at))![0];
  return inRange.filter((at) => sent.includes(` ${wordAt(at)} `)).length / inRange.length;
}

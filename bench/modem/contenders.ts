import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RttyTones } from '../../src/decoders/rtty/tones.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import type { Fldigi } from '../../test/peers/fldigi.ts';
import { minimodemCopy } from '../../test/peers/minimodem.ts';
import { processorSeconds } from '../../test/peers/processor-time.ts';
import { wavBytes } from '../../test/support/wav.ts';

export interface Contender {
  readonly name: string;
  copy(audio: Float32Array): string | Promise<string>;
  /** A running total. */
  processorSeconds(): number;
}

export function ownProcessorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function stuntbox(copy: (audio: Float32Array) => string): Contender {
  return { name: 'Stuntbox', copy, processorSeconds: ownProcessorSeconds };
}

export function fldigi(program: Fldigi): Contender {
  return {
    name: 'fldigi',
    copy: (audio) => program.copy(audio),
    processorSeconds: () => program.processorSeconds,
  };
}

export function minimodem(tones: RttyTones): Contender {
  return {
    name: 'minimodem',
    copy(audio) {
      const folder = mkdtempSync(join(tmpdir(), 'stuntbox-bench-'));
      try {
        writeFileSync(join(folder, 'air.wav'), wavBytes([audio]));
        return minimodemCopy(join(folder, 'air.wav'), tones);
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
    processorSeconds: () => processorSeconds(process.pid).children,
  };
}

/** On one core, by processor time. */
export async function timesRealTime(contender: Contender, audio: Float32Array): Promise<number> {
  const before = contender.processorSeconds();
  await contender.copy(audio);
  return audio.length / SAMPLE_RATE_HZ / (contender.processorSeconds() - before);
}

export async function junkPerMinute(contender: Contender, noise: Float32Array): Promise<number> {
  const printed = (await contender.copy(noise)).replace(/\s/g, '');
  return printed.length / (noise.length / SAMPLE_RATE_HZ / 60);
}

import { execFileSync } from 'node:child_process';
import type { RttyTones } from '../../src/decoders/rtty/tones.ts';

function minimodem(args: string[], { markHz, spaceHz, baud }: RttyTones, input = ''): string {
  const all = [...args, '-q', '--baudot', '-M', markHz, '-S', spaceHz, baud].map(String);
  return execFileSync('minimodem', all, { input, encoding: 'latin1' });
}

/** A confidence threshold of 1.2 copies weak signals better than its default. */
export function minimodemCopy(wavFile: string, tones: RttyTones): string {
  return minimodem(['--rx', '-f', wavFile, '--stopbits', '1.5', '-c', '1.2'], tones);
}

export function minimodemSend(
  text: string,
  wavFile: string,
  tones: RttyTones,
  stopBits = 1.5,
): void {
  minimodem(['--tx', '-f', wavFile, '--stopbits', String(stopBits)], tones, text);
}

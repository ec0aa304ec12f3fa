import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startHub } from '../../support/hub.ts';
import { wavBytes } from '../../support/wav.ts';

/** Half a second of tone between two of silence. */
const said = (rateHz: number) =>
  wavBytes(
    [
      new Float32Array(2.5 * rateHz).map((_, n) =>
        n > rateHz && n < 1.5 * rateHz ? 0.1 * Math.sin((2 * Math.PI * 800 * n) / rateHz) : 0,
      ),
    ],
    { rateHz },
  );

test('a recording is trimmed, survives a restart and is not lost to a bad file', async () => {
  const hub = await startHub();
  const { cq } = await hub.api('PUT', 'voice/cq', said(44_100));
  expect(cq).toBeCloseTo(0.6, 1);
  await expect(
    hub.api('PUT', 'voice/cq?file=cq.mp3', Buffer.from('ID3 and so on')),
  ).rejects.toThrow(/cq\.mp3.*MP3/);
  await expect(hub.api('PUT', 'voice/cq', wavBytes([new Float32Array(8000)]))).rejects.toThrow(
    'silent',
  );
  await expect(hub.api('PUT', 'voice/..%2Fsettings', said(8000))).rejects.toThrow(
    'cannot name a recording',
  );
  await hub.stop();
  expect(readdirSync(join(hub.data, 'voice'))).toEqual(['cq.wav']);
  const again = await startHub({ data: hub.data });
  expect((await again.api('GET', 'voice')).cq).toBeCloseTo(cq, 1);
  expect(await again.api('DELETE', 'voice/cq')).toEqual({});
});

import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { samplePath } from '../support/log-files.ts';

test("one contest's history and log become a file for another", async () => {
  const files = ['history.txt', 'roundup.adi'].map(samplePath);
  const { code, stdout, stderr } = await stuntbox(
    'history',
    'merge',
    ...files,
    '--contest',
    'NAQP-CW',
  );
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout.split('\r\n').slice(0, 6)).toEqual([
    '!!Order!!,Call,Name,State,UserText',
    '# NAQP-CW',
    'DL1ABC,JÜRGEN,,',
    'K1ABC,ANN,MA,',
    'KH6ABC,,HI,',
    'N0ABC,JOSÉ,MN,Señor op',
  ]);
});

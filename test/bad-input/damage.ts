import fc from 'fast-check';

/** `STUNTBOX_FUZZ_RUNS=20000` makes a search of it, with a new seed each time. */
export function fuzzing(quickRuns: number) {
  const runs = Number(process.env.STUNTBOX_FUZZ_RUNS);
  return runs > 0 ? { numRuns: runs } : { numRuns: quickRuns, seed: 73 };
}

/** What parsers trip over: signs of their own, names that every object has, numbers that are none. */
const TRAPS = [
  ...Array.from(' \t\n\r\0\x1b\x7f\u0085\u2028\ufeffß😀<>:;,="\'/\\{}[]()#*!&|-.'),
  ...'__proto__ constructor toString hasOwnProperty undefined null NaN Infinity'.split(' '),
  ...'0 -1 00 1.5 1e999 0x10 99 9999 4294967296 1900-02-29 9999-12-31'.split(' '),
  '9'.repeat(400),
  'A'.repeat(300),
  '',
];

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  how: fc.constantFrom('replace', 'replace', 'insert', 'borrow', 'repeat', 'drop', 'end'),
  from: fc.noBias(fc.nat()),
  trap: fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...TRAPS) },
    fc.string({ unit: 'binary' }),
  ),
});

/** The sample with a few of its words and signs changed, so that most of it still gets deep into the parser. */
export function damaged(sample: string) {
  const pieces = sample.match(/\w+|[^]/g) ?? [];
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => {
    const now = [...pieces];
    for (const { at: anywhere, how, from, trap } of edits) {
      const at = anywhere % (now.length + 1);
      if (how === 'replace') now[at] = trap;
      if (how === 'insert') now.splice(at, 0, trap);
      if (how === 'borrow') now[at] = pieces[from % pieces.length]!;
      if (how === 'repeat') now.splice(at, 0, ...now.slice(at, at + (from % 60)));
      if (how === 'drop') now.splice(at, from % 12);
      if (how === 'end') now.length = at;
    }
    return now.join('');
  });
}

/** The same for a binary format, whose lengths and counts are words of 16 and 32 bits. */
export function damagedBytes(sample: Uint8Array, withinBytes = sample.length) {
  const words = ['00', 'ff', '7f', '0000', 'ffff', 'ffffffff', '7fffffff', 'ffffff7f', '7ff80000'];
  const patch = fc.tuple(
    fc.noBias(fc.nat(withinBytes - 1)),
    fc.oneof(
      fc.constantFrom(...words).map((hex) => Buffer.from(hex, 'hex')),
      fc.uint8Array({ maxLength: 4 }),
    ),
  );
  return fc
    .tuple(fc.array(patch, { maxLength: 4 }), fc.option(fc.nat(sample.length), { freq: 2 }))
    .map(([patches, length]) => {
      const bytes = Buffer.from(sample);
      for (const [at, word] of patches) Buffer.from(word).copy(bytes, at);
      return bytes.subarray(0, length ?? undefined);
    });
}

import { listen, onTheAir } from '../../test/support/rtty-air.ts';
import { tableRow } from './curves.ts';

const MOST_PRINT_SECONDS = 0.35;
const MOST_FINAL_SECONDS = 3;
/** The squelch takes longer to believe in a weaker signal. */
const PROMPT_FROM_DB = -8;

/** Prints how long after its end a character appears, and can change. Returns the targets missed. */
export function measureDelays(characters: number, seed: number): string[] {
  console.log(
    `\n${tableRow('SNR, dB', 'Printed: median, ms', '99%', 'Latest', 'Last change, ms')}`,
  );
  return [20, 0, PROMPT_FROM_DB, -11].flatMap((snrDb) => {
    const { printedAges, takenBackAges } = listen(onTheAir({ snrDb, characters, seed }).audio);
    const ages = printedAges.toSorted((a, b) => a - b);
    const [median, most, all] = [0.5, 0.99, 1].map(
      (share) => ages[Math.ceil(share * ages.length) - 1]!,
    );
    const final = Math.max(0, ...takenBackAges);
    console.log(
      tableRow(snrDb, ...[median!, most!, all!, final].map((age) => Math.round(1000 * age))),
    );
    return [
      ...(snrDb >= PROMPT_FROM_DB && most! > MOST_PRINT_SECONDS
        ? [`printing in time at ${snrDb} dB`]
        : []),
      ...(final > MOST_FINAL_SECONDS ? [`final in time at ${snrDb} dB`] : []),
    ];
  });
}

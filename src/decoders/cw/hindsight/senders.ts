import { type Arc, Lattice } from '../../../core/copy/lattice.ts';
import { CloseReading } from './close-reading.ts';
import { Sums } from './known-gain.ts';
import { arcsOf } from './lattice.ts';
import { type Band, Mixture, type Sender } from './mixture.ts';
import { type Keyed, Rhythm } from './rhythm.ts';
import { Trellis } from './trellis.ts';

/** What one station sent in an over. */
export interface Sent {
  readonly offsetHz: number;
  readonly ditTicks: number;
  readonly lattice: Lattice;
}

interface Found {
  readonly sender: Sender;
  readonly rhythm: Rhythm;
  readonly trellis: Trellis;
  readonly marks: readonly Keyed[];
}

interface Parted {
  readonly mixture: Mixture;
  readonly found: readonly Found[];
}

/** Of the signals' energy. Flutter, chirp and a neighbour leave more, and the live decoder is then the better. */
const MOST_UNEXPLAINED = 0.12;
/** Tried in turn. They suit a Doppler spread of 0.5 Hz, and of a little over 1 Hz. */
const FADE_RATES = [2.2, 5.5];
/** Drift, chirp or an unsteady phase splits one carrier into several, each this near to the next. */
const SPLIT_HZ = 6;
/** They are one who drifts if their speeds are within this ratio, and a gain that turns this fast leaves hardly more over. */
const DRIFTING = { speeds: 1.04, fadeRate: 11, leftover: 1.03 };
const TOGETHER = { ticks: 2, marks: 3, share: 0.2 };
const MOST_SENDERS = 4;
const ROUNDS = { blind: 5, morse: 3 };
/** Log-odds against silence. */
const LEAST_SCORE = 25;
/** His key counts towards his speed where his power is this many times the noise. */
const CLEAR_RATIO = 1;

/** Parts an over into its senders, and reads each with the others taken out. None, if steady carriers do not explain it. */
export function readSenders(band: Band, reachHz: number): Sent[] {
  return (part(band, reachHz)?.found ?? []).map(({ sender, rhythm, trellis }) =>
    sentBy(sender, rhythm, arcsOf(trellis)),
  );
}

/** The same, with truer doubts in a fade. It takes twice as long. */
export function readSendersClosely(band: Band, reachHz: number): Sent[] {
  const parted = part(band, reachHz);
  if (!parted) return [];
  const { mixture, found } = asOneWhoDrifts(parted, band, reachHz) ?? parted;
  return found.flatMap(({ sender, rhythm }) => {
    mixture.measureNoise();
    const isolated = mixture.follow(sender);
    const path = { power: sender.power, fadeRate: mixture.fadeRate };
    const reading = new CloseReading(new Sums(isolated, path), rhythm);
    setKeys(sender, reading.marks);
    mixture.follow(sender);
    return reading.best < LEAST_SCORE ? [] : sentBy(sender, rhythm, reading.arcs);
  });
}

export function areApart(pitchesHz: readonly number[]): boolean {
  return pitchesHz
    .toSorted((a, b) => a - b)
    .some((hz, at, all) => at > 0 && hz - all[at - 1]! >= SPLIT_HZ);
}

function sentBy({ offsetHz }: Sender, { ditTicks }: Rhythm, arcs: readonly Arc[]): Sent {
  return { offsetHz, ditTicks, lattice: new Lattice(arcs) };
}

function part(band: Band, reachHz: number): Parted | undefined {
  for (const fadeRate of FADE_RATES) {
    const mixture = new Mixture(band, fadeRate);
    const found = separate(mixture, reachHz, MOST_SENDERS);
    if (
      found.some((one, at) =>
        found.slice(0, at).some((other) => keyTogether(one.marks, other.marks)),
      )
    )
      continue;
    return mixture.unexplainedShare < MOST_UNEXPLAINED ? { mixture, found } : undefined;
  }
  return undefined;
}

/** A weak carrier that drifts passes for several, who take turns and have one speed. */
function asOneWhoDrifts(parted: Parted, band: Band, reachHz: number): Parted | undefined {
  const pitchesHz = parted.found.map(({ sender }) => sender.offsetHz);
  const dits = parted.found.map(({ rhythm }) => rhythm.ditTicks);
  if (pitchesHz.length < 2 || areApart(pitchesHz)) return undefined;
  if (Math.max(...dits) > DRIFTING.speeds * Math.min(...dits)) return undefined;
  const mixture = new Mixture(band, DRIFTING.fadeRate);
  const found = separate(mixture, reachHz, 1);
  return mixture.leftover < DRIFTING.leftover * parted.mixture.leftover
    ? { mixture, found }
    : undefined;
}

/** A carrier that drifts or fades faster than was allowed for passes for two, whose marks coincide. */
function keyTogether(a: readonly Keyed[], b: readonly Keyed[]): boolean {
  const isNear = (x: number, y: number): boolean => Math.abs(x - y) <= TOGETHER.ticks;
  const shared = a.filter(([from, to]) =>
    b.some((mark) => isNear(from, mark[0]) && isNear(to, mark[1])),
  ).length;
  return shared >= Math.max(TOGETHER.marks, TOGETHER.share * Math.min(a.length, b.length));
}

function separate(mixture: Mixture, reachHz: number, most: number): Found[] {
  const { senders } = mixture;
  while (senders.length < most && mixture.addSender(reachHz)) {
    for (let round = 0; round < ROUNDS.blind; round++) {
      mixture.measureNoise();
      mixture.weighKeys();
      for (const sender of senders) mixture.follow(sender);
    }
  }
  const rhythms = senders.map((sender) => {
    const marks = clearMarks(sender, mixture.noise);
    setKeys(sender, marks);
    return Rhythm.guess(marks);
  });
  const trellises: Trellis[] = [];
  for (let round = 0; round < ROUNDS.morse; round++) {
    mixture.measureNoise();
    for (const [at, sender] of senders.entries()) {
      trellises[at] = new Trellis(mixture.follow(sender), rhythms[at]!);
      const marks = trellises[at].best < LEAST_SCORE ? [] : trellises[at].marks;
      setKeys(sender, marks);
      rhythms[at] = rhythms[at]!.refined(marks);
      mixture.follow(sender);
    }
  }
  return senders.flatMap((sender, at) => {
    const trellis = trellises[at]!;
    return trellis.best >= LEAST_SCORE
      ? { sender, rhythm: rhythms[at]!, trellis, marks: trellis.marks }
      : [];
  });
}

function clearMarks({ keys, tone }: Sender, noise: Float32Array): Keyed[] {
  const marks: Keyed[] = [];
  for (let tick = 0, from = -1; tick < keys.length; tick++) {
    const power = tone.re[tick]! ** 2 + tone.im[tick]! ** 2;
    const isDown = keys[tick]! > 0.5 && power > CLEAR_RATIO * noise[tick]!;
    if (isDown && from < 0) from = tick;
    if (isDown || from < 0) continue;
    marks.push([from, tick]);
    from = -1;
  }
  return marks;
}

function setKeys({ keys }: Sender, marks: readonly Keyed[]): void {
  keys.fill(0);
  for (const [from, to] of marks) keys.fill(1, from, to);
}

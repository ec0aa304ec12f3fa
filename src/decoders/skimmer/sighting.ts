/** A kind of signal at a place in the passband. */
export interface Sighting {
  /** As the log spells it. */
  readonly mode: string;
  readonly baud: number;
  /** Midway between the tones, or the carrier. */
  readonly centreHz: number;
  /** From mark up to space, so negative for a reversed signal. 0 in PSK. */
  readonly shiftHz: number;
  /** Roughly its power, on a scale that all modes share. */
  readonly strength: number;
}

/** The finders sum what they hear in blocks of this length, and look back over so many. */
export const BLOCK_SAMPLES = 2304;
export const WATCHED_BLOCKS = 9;
export const WATCHED_SAMPLES = WATCHED_BLOCKS * BLOCK_SAMPLES;

/** Two RTTY signals nearer than this cannot be told apart. */
export const RTTY_ELBOW_ROOM_HZ = 100;
const RTTY_AFC_HZ = 65;
/** A signal's splatter is keyed too. It has up to this share of the strength at the signal's edge, */
const SPLATTER_SHARE = 0.1;
/** and falls by 10 dB for each step of this many bauds beyond. */
const SPLATTER_BAUDS = 0.8;

export function isSameKind(a: Sighting, b: Sighting): boolean {
  return a.mode === b.mode && a.baud === b.baud && a.shiftHz === b.shiftHz;
}

/** Whether the two cannot both be on the air and be copied. */
export function collide(a: Sighting, b: Sighting): boolean {
  const apartHz = Math.abs(a.centreHz - b.centreHz);
  if (a.shiftHz !== 0 && b.shiftHz !== 0) {
    // One tone carries all the text, so it also copies as half of a reversed signal next door.
    const shareTone = a.shiftHz === -b.shiftHz && apartHz < Math.abs(a.shiftHz) + RTTY_AFC_HZ;
    return shareTone || apartHz < RTTY_ELBOW_ROOM_HZ;
  }
  const fromToneHz = Math.abs(apartHz - Math.abs(a.shiftHz + b.shiftHz) / 2);
  return fromToneHz < 0.8 * Math.max(a.baud, b.baud);
}

/** Leaves out what is only the splatter of another. Of two that collide, the earlier stays. */
export function withoutGhosts(sightings: readonly Sighting[]): Sighting[] {
  const real: Sighting[] = [];
  for (const sighting of sightings) {
    const isGhost =
      sightings.some((other) => sighting.strength < splatterOf(other, sighting)) ||
      real.some((other) => collide(other, sighting));
    if (!isGhost) real.push(sighting);
  }
  return real;
}

function splatterOf(source: Sighting, on: Sighting): number {
  const halfWidthHz = ({ shiftHz, baud }: Sighting): number =>
    shiftHz === 0 ? baud : (Math.abs(shiftHz) + baud) / 2;
  const gapHz = Math.abs(source.centreHz - on.centreHz) - halfWidthHz(source) - halfWidthHz(on);
  const steps = Math.max(0, gapHz) / (SPLATTER_BAUDS * source.baud);
  return source.strength * SPLATTER_SHARE * 10 ** -steps;
}

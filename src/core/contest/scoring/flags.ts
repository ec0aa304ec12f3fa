import { isAtSeaOrAloft, isLoggableCall } from '../../callsign/shape.ts';
import { modeClassOf, MODES } from '../../log/mode.ts';
import type { Rules } from '../rules.ts';
import type { Contact } from './contact.ts';

export const OUTSIDE_THE_DATES = "Outside the contest's dates";

/** Cabrillo's DG and the rarer modes pass wherever the contest has a digital mode besides RTTY. */
function hasMode(modes: readonly string[], mode: string): boolean {
  const isData = (each: string): boolean => modeClassOf(each) === 'DIGITAL' && each !== 'RTTY';
  return modes.includes(mode) || (!MODES.includes(mode) && isData(mode) && modes.some(isData));
}

function contestFlags(rules: Rules, contact: Contact): string[] {
  const { band, mode, them, time } = contact;
  const { bands, modes } = rules.edition;
  const flags = [];
  if (!rules.isDuringContest(Date.parse(time))) flags.push(OUTSIDE_THE_DATES);
  const { enteredBand = band } = rules.scoring;
  if (!bands.includes(band)) flags.push(`${band || 'The frequency'} is not a band of this contest`);
  else if (enteredBand !== band) flags.push(notScoredIn(enteredBand));
  if (!hasMode(modes, mode)) flags.push(`${mode} is not a mode of this contest`);
  if (!rules.scoring.isWorkable(contact)) flags.push(`This QSO with ${them.call} does not count`);
  return flags;
}

/** Why a QSO looks wrong. */
export function flagsOf(rules: Rules, contact: Contact): string[] {
  const { them, received } = contact;
  const flags = rules.contest.general ? [] : contestFlags(rules, contact);
  if (!isLoggableCall(them.call)) flags.push(`${them.call} does not look like a call`);
  else if (them.call === rules.scoring.setting.me.call) flags.push(`${them.call} is your own call`);
  else if (!them.country && !isAtSeaOrAloft(them.call))
    flags.push(`${them.call} is in no known country`);
  for (const box of rules.scoring.setting.boxes) {
    const placed = box.placedIn(received, them);
    const doubt = placed && box.doubtAbout(placed, them);
    if (doubt) flags.push(doubt);
    if (!placed && box.isRequiredOf(them)) flags.push(`The ${box.meaningFor(them)} is missing`);
  }
  return flags;
}

export function notScoredIn(enteredBand: string): string {
  return `Not scored: this is a ${enteredBand} entry`;
}

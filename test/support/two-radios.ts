import { eventually } from '../links/loopback.ts';
import { StandInTinyFsk } from '../peers/stand-ins/tinyfsk.ts';
import { startHub } from './hub.ts';

/** A TinyFSK that knows when its twin is on the air. */
class TwinTinyFsk extends StandInTinyFsk {
  twin: TwinTinyFsk | undefined;
  /** For both: the radio of each over, in order. */
  turns: number[] = [];
  radio = 0;

  protected take(byte: number): void {
    const wasKeyed = this.keyed;
    super.take(byte);
    if (this.keyed && !wasKeyed) this.turns.push(this.radio);
    if (this.keyed && this.twin?.keyed) this.violate('both radios were on the air');
  }
}

/** SO2R in a contest with serials, and a TinyFSK on each radio. Two signals at once fail the test. */
export async function startSo2r({ pace = 20, panes = [] as object[], twoRadios = {} } = {}) {
  const turns: number[] = [];
  const keyers = [0, 1].map((radio) => Object.assign(new TwinTinyFsk(pace), { radio, turns }));
  keyers.forEach((keyer, radio) => (keyer.twin = keyers[1 - radio]));
  const [hub] = await Promise.all([startHub(), ...keyers.map((keyer) => keyer.plugIn())]);
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' });
  const radios = keyers.map(({ port }, radio) => ({
    rttySender: 'tinyfsk',
    devices: { tinyfsk: { port } },
    ...(panes[radio] && { panes: [panes[radio]] }),
  }));
  await hub.api('PATCH', 'settings', {
    twoRadios: { setup: 'so2r', ...twoRadios },
    radios: Object.fromEntries(radios.entries()),
  });
  const lampsUp = { TinyFSK: { state: 'up' }, 'TinyFSK (2)': { state: 'up' } };
  await eventually(() => hub.api('GET', 'lamps')).toMatchObject(lampsUp);
  const overs = (radio: number) => keyers[radio].overs.map((over) => over.trim());
  return { hub, keyers, turns, overs };
}

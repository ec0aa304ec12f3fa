import { InvalidArgumentError } from 'commander';
import { devicesOfSenders } from '../../core/settings/devices-in-use.ts';
import { BUILT_IN_PANE } from '../../core/settings/panes.ts';
import type { Patch } from '../../core/settings/patch.ts';
import { PTT_METHODS, sendersOf } from '../../core/settings/sending.ts';
import type { RadioSettings, Settings } from '../../core/settings/settings.ts';
import { TNC_MODELS, tncSchema } from '../../core/settings/tnc.ts';
import type { Family } from '../../core/transmit/family.ts';
import { KEYERS } from '../../hardware/keyers.ts';
import { addressFlag } from '../run-hub.ts';
import type { SettingFlag } from './setting-flag.ts';

/** `winkeyer:/dev/ttyUSB0`. Without a place, the stored one stands. */
function readChoice<Name extends string>(value: string, names: readonly Name[]): [Name, string] {
  const [given, ...place] = value.split(':');
  const name = names.find((one) => one === given?.toLowerCase());
  if (!name) throw new InvalidArgumentError(`Allowed choices are ${names.join(', ')}.`);
  return [name, place.join(':')];
}

function deviceAt(kind: string | undefined, place: string): Patch<RadioSettings> {
  if (!place) return {};
  if (!kind) throw new InvalidArgumentError('That choice takes no port.');
  if (
    KEYERS.find(({ id }) => id === kind)
      ?.fields.flat()
      .some((field) => field.kind === 'address')
  )
    return { devices: { [kind]: { address: addressFlag(place) } } };
  return { devices: { [kind]: { port: { path: place, serialNumber: '' } } } };
}

function tncAt(model: keyof typeof TNC_MODELS, path: string): Patch<RadioSettings> {
  if (!path) throw new InvalidArgumentError(`Give its port, as in ${model}:/dev/ttyUSB0.`);
  const tnc = tncSchema.parse({ port: { path }, commands: TNC_MODELS[model].commands });
  return { rttySender: 'tnc', panes: [BUILT_IN_PANE, { engine: 'tnc', tnc, followsTuning: true }] };
}

const withPorts = (family: Family): string =>
  [...devicesOfSenders(family, KEYERS).keys()].join(', ');

const forRadio = (radio: Patch<RadioSettings>): Patch<Settings> => ({ radios: { 0: radio } });

export const KEYER_FLAGS: readonly SettingFlag[] = [
  {
    usage: '--rtty <sender[:path]>',
    help: `who sends RTTY: afsk, fldigi, mmtty; or ${withPorts('rtty')}, kam or pk232 and its port`,
    overrides: (value) => {
      const [name, path] = readChoice(value, [...sendersOf('rtty', KEYERS), 'kam', 'pk232']);
      if (name === 'kam' || name === 'pk232') return forRadio(tncAt(name, path));
      if (name === 'tnc' && path) return forRadio(tncAt('kam', path));
      return forRadio({
        rttySender: name,
        ...deviceAt(devicesOfSenders('rtty', KEYERS).get(name), path),
      });
    },
  },
  {
    usage: '--cw <sender[:path]>',
    help: `who sends CW: sidetone, radio; or ${withPorts('cw')} and its port, or HOST:PORT`,
    overrides: (value) => {
      const [cwSender, place] = readChoice(value, sendersOf('cw', KEYERS));
      return forRadio({
        cwSender,
        ...deviceAt(devicesOfSenders('cw', KEYERS).get(cwSender), place),
      });
    },
  },
  {
    usage: '--ptt <method[:path]>',
    help: 'PTT in every mode: vox, keyer, cat, rts:PATH or dtr:PATH',
    overrides: (value) => {
      const [method, path] = readChoice(value, PTT_METHODS);
      const kind = method === 'rts' || method === 'dtr' ? 'pttLine' : undefined;
      const ptt = { rtty: { method }, cw: { method }, phone: { method } };
      return forRadio({ ptt, ...deviceAt(kind, path) });
    },
  },
];

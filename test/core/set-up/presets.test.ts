import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cardOf, catPortOf, keyPortOf } from '../../../src/core/set-up/finding.ts';
import { menusFor, presetsSchema } from '../../../src/core/set-up/preset.ts';
import {
  changeOfSenders,
  controlOf,
  keyingOf,
  portsTaken,
  purposesOf,
  waysOf,
} from '../../../src/core/set-up/wiring.ts';
import { deviceProblem, devicesInUse } from '../../../src/core/settings/devices-in-use.ts';
import { patched } from '../../../src/core/settings/patch.ts';
import { settingsSchemaFor } from '../../../src/core/settings/settings.ts';
import { KEYERS } from '../../../src/hardware/keyers.ts';
import { readPresets } from '../../../src/hub/set-up/trial.ts';

const presets = readPresets();
const named = (name: string) => presets.find((preset) => preset.name === name)!;
const schema = settingsSchemaFor(KEYERS);
const NONE = { path: '', serialNumber: '' };
const port = (path: string, usbId: string, serialNumber = '', channel = 0) => ({
  path,
  usbId,
  serialNumber,
  channel,
  name: '',
});

/** The radio's settings after a set-up in which each proposal is taken. */
function setUp(name: string, { before = {}, hasKeyPort = true } = {}) {
  const [preset, settings] = [named(name), schema.parse({ radios: [before] })];
  const catPort = port('COM3', '');
  const keyPort =
    preset.keys === 'cat' ? catPort : preset.keys && hasKeyPort ? port('COM4', '') : undefined;
  const wiring = {
    preset,
    model: preset.tci ? null : (preset.model ?? 1020),
    tci: preset.tci ? { tci: preset.tci, tciReceiver: 0 } : undefined,
    catPort,
    keyPort,
    before: settings.radios[0]!,
  };
  const { rttySender, cwSender } = waysOf(wiring);
  const keying = keyingOf(wiring, { rttySender: rttySender[0]!, cwSender: cwSender[0]! });
  return schema.parse(patched(settings, { radios: { 0: { ...keying, ...controlOf(wiring) } } }))
    .radios[0]!;
}

describe.each(presets)('the $name', (preset) => {
  test('gets settings under which each of its devices can be opened', () => {
    const radio = setUp(preset.name);
    expect(
      devicesInUse(radio, KEYERS).flatMap((kind) => deviceProblem(radio, kind, KEYERS) ?? []),
    ).toEqual([]);
    expect(radio.rig.kind).toBe(preset.tci ? 'tci' : 'hamlib');
  });

  test('has no menu setting that names the line which another signal is sent on', () => {
    for (const [purpose, line] of Object.entries({
      ptt: preset.ptt,
      fsk: preset.fsk,
      cw: preset.cw,
    })) {
      const said = menusFor(preset, [purpose as never]).flatMap(({ set }) => set.flat());
      const lines = said.join(' ').match(/\b(RTS|DTR)\b/g) ?? [];
      expect(lines.filter((one) => one.toLowerCase() !== line)).toEqual([]);
    }
  });
});

test.each([
  ['FT-710', 'level', 'MODE RTTY', 'USB OUT LEVEL'],
  ['FT-710', 'fsk', 'MODE RTTY', 'POLARITY-TX'],
  ['TS-590S', 'sound', 'MENU', '63 DATA modulation line'],
  ['TS-590SG', 'sound', 'MENU', '69 DATA modulation line'],
  ['IC-9700', 'ptt', 'USB SEND/Keying', 'Inhibit Timer at USB Connection'],
] as const)('the owner of a %s is sent, for %s, to %s: %s', (name, purpose, place, setting) => {
  const menu = menusFor(named(name), [purpose]).find((one) => one.in.endsWith(place));
  expect(menu?.set.map(([, label]) => label)).toContain(setting);
});

test.each([
  ['FTDX10', 'BK-IN'],
  ['TS-890S', 'VOX (break-in)'],
])('the owner of a %s and a WinKeyer is told to switch on %s, and no CW line', (name, setting) => {
  const [preset, before] = [named(name), schema.parse({}).radios[0]!];
  const wiring = { preset, before, model: preset.model!, catPort: NONE, keyPort: NONE };
  const saidFor = (cwSender: string) =>
    menusFor(preset, purposesOf(wiring, { rttySender: 'afsk', cwSender })).flatMap(({ set }) =>
      set.flat(),
    );
  expect(saidFor('winkeyer')).toContain(setting);
  expect(saidFor('winkeyer')).not.toContain('cw');
  expect(saidFor('line')).toContain(setting);
  expect(saidFor('sidetone')).not.toContain(setting);
});

test('no radio is named in the program', () => {
  const src = join(import.meta.dirname, '../../../src');
  const files = readdirSync(src, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  const names = new RegExp(`\\b(${presets.map(({ name }) => name).join('|')})\\b`);
  expect(
    files.filter(
      (file) => /set-up/.test(file) && names.test(readFileSync(join(src, file), 'utf8')),
    ),
  ).toEqual([]);
});

test.each([
  [{ fsk: 'rts' }, 'PTT needs a line'],
  [{ keys: undefined }, 'names no port'],
  [{ catLines: 'rts' }, 'cannot be held high'],
  [{ sound: { input: '(', output: 'x' } }, 'no regular expression'],
])('a preset with %j is refused', (change, why) => {
  expect(() => presetsSchema.parse([{ ...named('IC-7300'), ...change }])).toThrow(why);
});

test('a keyer that the operator has set up stays, with its own PTT', () => {
  const before = { cwSender: 'winkeyer', ptt: { cw: { method: 'keyer' } } };
  expect(setUp('IC-7300', { before })).toMatchObject({ ...before, rttySender: 'line' });
});

test('without its second port, a radio is keyed by CAT and sends AFSK', () => {
  expect(setUp('FTDX10', { hasKeyPort: false })).toMatchObject({
    rttySender: 'afsk',
    cwSender: 'sidetone',
    ptt: { rtty: { method: 'cat' } },
  });
});

describe('finding the ports', () => {
  const ports = [
    port('COM1', ''),
    port('COM3', '10c4:ea60', 'IC-9700_13013358_B'),
    port('COM4', '10c4:ea60', 'IC-7300_02010092'),
    port('COM5', '10c4:ea60', 'IC-9700_13013358_A'),
    port('COM6', '10c4:ea70', '00F1/1', 1),
    port('COM7', '10c4:ea70', '00F1'),
    port('COM8', '10c4:ea60', '0567'),
  ];
  const secondYaesu = [port('COM9', '10c4:ea70', '00F2'), port('COM10', '10c4:ea70', '00F2/1', 1)];
  const found = (name: string, more: object = {}, before = NONE) => {
    const view = { ports, presets, taken: [], pluggedIn: [], ...more };
    const cat = catPortOf(named(name), view, before);
    return [cat?.path, cat && keyPortOf(named(name), cat, view)?.path];
  };

  test.each([
    ['IC-7300', 'COM4', 'COM4'],
    ['IC-9700', 'COM5', 'COM3'],
    ['FT-710', 'COM7', 'COM6'],
    ['TS-590SG', 'COM8', undefined],
    ['IC-7610', undefined, undefined],
    ['SignaLink USB', undefined, undefined],
  ])('the %s has CAT on %s and is keyed on %s', (name, ...paths) => {
    expect(found(name)).toEqual(paths);
  });

  test('of two radios that look alike, it is the one that is plugged in, free or used before', () => {
    const both = { ports: [...ports, ...secondYaesu] };
    expect(found('FTDX10', both)).toEqual([undefined, undefined]);
    expect(found('FTDX10', { ...both, pluggedIn: ['COM9', 'COM10'] })).toEqual(['COM9', 'COM10']);
    expect(found('FTDX10', { ...both, taken: [ports[5]] })).toEqual(['COM9', 'COM10']);
    expect(found('FTDX10', both, ports[5])).toEqual(['COM7', 'COM6']);
  });

  test('the other radio’s ports and a keyer’s are not offered', () => {
    const settings = schema.parse({
      radios: [
        {
          ...setUp('FTDX10'),
          cwSender: 'winkeyer',
          devices: { ...setUp('FTDX10').devices, winkeyer: { port: { path: 'COM8' } } },
        },
      ],
    });
    const taken = (radio: number) =>
      new Set(portsTaken(settings, radio, KEYERS).map(({ path }) => path));
    expect([taken(0), taken(1)]).toEqual([new Set(['COM8']), new Set(['COM3', 'COM4', 'COM8'])]);
  });
});

test('a sound card is proposed only where its name can mean no other', () => {
  const [first, second] = ['Speakers (USB Audio CODEC )', 'Speakers (2- USB AUDIO  CODEC)'].map(
    (name) => ({ id: name, name }),
  );
  const proposed = (
    cards: (typeof first)[],
    { before = null, taken = null }: Record<string, typeof first | null> = {},
  ) => {
    const devices = [{ id: 'x', name: 'Speakers (Realtek Audio)' }, ...cards].map(
      ({ id, name }) => ({ kind: 'audiooutput', deviceId: id, groupId: id, label: name }),
    );
    return cardOf(
      named('IC-7300'),
      'audiooutput',
      { devices, settings: { radios: [] } },
      { before, taken },
    );
  };
  expect([proposed([]), proposed([first]), proposed([first, second])]).toEqual([null, first, null]);
  expect(proposed([first, second], { taken: first })).toEqual(second);
  expect(proposed([first, second], { before: second })).toEqual(second);
});

test('a WinKeyer and a TinyFSK are offered, and neither opens a port that was left from before', () => {
  const devices = { winkeyer: { port: { path: 'COM9' } } };
  const settings = schema.parse({ radios: [{ devices }] });
  const cable = port('COM3', '');
  const wiring = {
    preset: named('IC-7300'),
    model: 3073,
    catPort: cable,
    keyPort: cable,
    before: settings.radios[0]!,
  };
  expect(waysOf(wiring, KEYERS)).toEqual({
    rttySender: ['line', 'afsk', 'tinyfsk', 'winkeyer'],
    cwSender: ['line', 'sidetone', 'winkeyer'],
  });
  const after = (from: string) => {
    const change = changeOfSenders(
      wiring,
      { rttySender: from, cwSender: 'line' },
      { rttySender: from, cwSender: 'winkeyer' },
      KEYERS,
    );
    return schema.parse(patched(settings, { radios: { 0: change } })).radios[0];
  };
  expect(after('afsk')).toMatchObject({
    cwSender: 'winkeyer',
    devices: { winkeyer: { port: NONE } },
  });
  expect(after('winkeyer')).toMatchObject({ devices });
});

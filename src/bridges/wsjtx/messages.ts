import type { QtType, QtValues } from './qt-stream.ts';

export type Fields = Readonly<Record<string, QtType>>;

/** Versions only ever add fields at the end, so a datagram may stop after any of `later`. */
export interface Layout {
  readonly number: number;
  readonly fields: Fields;
  readonly later?: Fields;
}

/** Stands for "not given" and "leave as it is" in a `u32`. */
export const UNSET = 0xffffffff;

const DECODE_LINE = {
  /** The start of the period since midnight UTC, cut to whole seconds. */
  timeMs: 'u32',
  snr: 'i32',
  deltaTime: 'f64',
  deltaFrequency: 'u32',
  mode: 'text',
  message: 'text',
} as const;

const STATUS_SHARED_WITH_JTDX = {
  dxCall: 'text',
  report: 'text',
  txMode: 'text',
  txEnabled: 'bool',
  transmitting: 'bool',
  decoding: 'bool',
  rxDf: 'u32',
  txDf: 'u32',
  deCall: 'text',
  deGrid: 'text',
  dxGrid: 'text',
  txWatchdog: 'bool',
  subMode: 'text',
  fastMode: 'bool',
} as const;

/** JTDX has this where WSJT-X has `specialOperationMode`. */
export const JTDX_LATER_STATUS = { ...STATUS_SHARED_WITH_JTDX, txFirst: 'bool' } as const;

export const LAYOUTS = {
  Heartbeat: {
    number: 0,
    fields: {},
    later: { maxSchema: 'u32', version: 'text', revision: 'text' },
  },
  Status: {
    number: 1,
    fields: { dialFrequency: 'u64', mode: 'text' },
    later: {
      ...STATUS_SHARED_WITH_JTDX,
      specialOperationMode: 'u8',
      frequencyTolerance: 'u32',
      trPeriod: 'u32',
      configurationName: 'text',
      txMessage: 'text',
    },
  },
  Decode: {
    number: 2,
    fields: { new: 'bool', ...DECODE_LINE },
    later: { lowConfidence: 'bool', offAir: 'bool' },
  },
  Clear: { number: 3, fields: {}, later: { window: 'u8' } },
  Reply: { number: 4, fields: DECODE_LINE, later: { lowConfidence: 'bool', modifiers: 'u8' } },
  QSOLogged: {
    number: 5,
    fields: {
      timeOff: 'dateTime',
      dxCall: 'text',
      dxGrid: 'text',
      txFrequency: 'u64',
      mode: 'text',
      reportSent: 'text',
      reportReceived: 'text',
    },
    later: {
      txPower: 'text',
      comments: 'text',
      name: 'text',
      timeOn: 'dateTime',
      operatorCall: 'text',
      myCall: 'text',
      myGrid: 'text',
      exchangeSent: 'text',
      exchangeReceived: 'text',
      propagationMode: 'text',
      satellite: 'text',
      satelliteMode: 'text',
      rxFrequency: 'text',
    },
  },
  /** Sent to WSJT-X, this quits it. */
  Close: { number: 6, fields: {} },
  Replay: { number: 7, fields: {} },
  HaltTx: { number: 8, fields: { autoTxOnly: 'bool' } },
  FreeText: { number: 9, fields: { text: 'text' }, later: { send: 'bool' } },
  WSPRDecode: {
    number: 10,
    fields: {
      new: 'bool',
      timeMs: 'u32',
      snr: 'i32',
      deltaTime: 'f64',
      frequency: 'u64',
      drift: 'i32',
      call: 'text',
      grid: 'text',
      dBm: 'i32',
    },
    later: { offAir: 'bool' },
  },
  Location: { number: 11, fields: { location: 'text' } },
  LoggedADIF: { number: 12, fields: { adif: 'text' } },
  HighlightCallsign: {
    number: 13,
    fields: { callsign: 'text', background: 'colour', foreground: 'colour' },
    later: { highlightLast: 'bool' },
  },
  SwitchConfiguration: { number: 14, fields: { configurationName: 'text' } },
  Configure: {
    number: 15,
    fields: {
      mode: 'text',
      frequencyTolerance: 'u32',
      subMode: 'text',
      fastMode: 'bool',
      trPeriod: 'u32',
      rxDf: 'u32',
      dxCall: 'text',
      dxGrid: 'text',
      generateMessages: 'bool',
    },
  },
  AnnotationInfo: {
    number: 16,
    fields: { dxCall: 'text', sortOrderProvided: 'bool', sortOrder: 'u32' },
  },
  // These two are JTDX's own.
  SetTxDeltaFreq: { number: 50, fields: { txDf: 'u32' } },
  TriggerCQ: { number: 51, fields: { direction: 'text', send: 'bool' } },
} as const satisfies Record<string, Layout>;

export type MessageType = keyof typeof LAYOUTS;
type Values<Of> = { readonly [Name in keyof Of]: QtValues[Of[Name] & QtType] };
type Later<Type extends MessageType> = (typeof LAYOUTS)[Type] extends { later: infer Of }
  ? Partial<Values<Of>>
  : unknown;

/** A message without its header. */
export type Body<Type extends MessageType = MessageType> = Type extends unknown
  ? { readonly type: Type } & Values<(typeof LAYOUTS)[Type]['fields']> &
      Later<Type> &
      (Type extends 'Status' ? { readonly txFirst?: boolean } : unknown)
  : never;

export type Message<Type extends MessageType = MessageType> = Body<Type> & {
  readonly schema: number;
  /** `WSJT-X`, or `WSJT-X - NAME` when it was started with a rig name. */
  readonly id: string;
};

export type Program = 'WSJT-X' | 'JTDX' | 'MSHV';

export function programOf(id: string): Program {
  return (['JTDX', 'MSHV'] as const).find((fork) => id.startsWith(fork)) ?? 'WSJT-X';
}

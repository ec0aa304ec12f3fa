/** The values of Qt's QDataStream that WSJT-X uses. Qt tells null from empty, and so do we. */
export interface QtValues {
  bool: boolean;
  u8: number;
  u32: number;
  i32: number;
  u64: number;
  f64: number;
  text: string | null;
  /** ISO 8601 in UTC. */
  dateTime: string | null;
  /** `#rrggbb`. */
  colour: string | null;
}
export type QtType = keyof QtValues;

const NULL = 0xffffffff;
const DAY_MS = 86_400_000;
const UNIX_EPOCH_JULIAN_DAY = 2_440_588;
const YEAR_10000_MS = Date.UTC(10_000, 0);
const NULL_JULIAN_DAY = -(2n ** 63n);
const TIME_SPEC = { utc: 1, offset: 2 };

/** Throws a RangeError where the bytes end inside a value. */
export class QtReader {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get atEnd(): boolean {
    return this.#at === this.#bytes.length;
  }

  bool(): boolean {
    return this.u8() !== 0;
  }

  u8(): number {
    return this.#take(1).readUInt8();
  }

  u32(): number {
    return this.#take(4).readUInt32BE();
  }

  i32(): number {
    return this.#take(4).readInt32BE();
  }

  u64(): number {
    return Number(this.#take(8).readBigUInt64BE());
  }

  f64(): number {
    return this.#take(8).readDoubleBE();
  }

  text(): string | null {
    const length = this.u32();
    return length === NULL ? null : this.#take(length).toString();
  }

  dateTime(): string | null {
    const day = Number(this.#take(8).readBigInt64BE());
    const sinceMidnightMs = this.u32();
    const offsetSeconds = this.u8() === TIME_SPEC.offset ? this.i32() : 0;
    const ms = (day - UNIX_EPOCH_JULIAN_DAY) * DAY_MS + sinceMidnightMs - offsetSeconds * 1000;
    const isReal = sinceMidnightMs < DAY_MS && ms >= 0 && ms < YEAR_10000_MS;
    return isReal ? new Date(ms).toISOString() : null;
  }

  colour(): string | null {
    const [isValid, , , red = 0, , green = 0, , blue = 0] = this.#take(11);
    return isValid ? `#${Buffer.of(red, green, blue).toString('hex')}` : null;
  }

  #take(length: number): Buffer {
    if (this.#at + length > this.#bytes.length) throw new RangeError('The bytes end too soon.');
    return this.#bytes.subarray(this.#at, (this.#at += length));
  }
}

function filled(length: number, fill: (bytes: Buffer) => void): Buffer {
  const bytes = Buffer.alloc(length);
  fill(bytes);
  return bytes;
}

const u32 = (value: number): Buffer => filled(4, (bytes) => bytes.writeUInt32BE(value));

const WRITERS: { [Type in QtType]: (value: QtValues[Type]) => Buffer } = {
  bool: (value) => Buffer.of(Number(value)),
  u8: (value) => Buffer.of(value),
  u32,
  i32: (value) => filled(4, (bytes) => bytes.writeInt32BE(value)),
  u64: (value) => filled(8, (bytes) => bytes.writeBigUInt64BE(BigInt(value))),
  f64: (value) => filled(8, (bytes) => bytes.writeDoubleBE(value)),
  text: (value) =>
    value === null ? u32(NULL) : Buffer.concat([u32(Buffer.byteLength(value)), Buffer.from(value)]),
  dateTime: (value) =>
    filled(13, (bytes) => {
      const ms = value === null ? undefined : Date.parse(value);
      const day = ms === undefined ? undefined : Math.floor(ms / DAY_MS) + UNIX_EPOCH_JULIAN_DAY;
      bytes.writeBigInt64BE(BigInt(day ?? NULL_JULIAN_DAY));
      bytes.writeUInt32BE(ms === undefined ? NULL : ms % DAY_MS, 8);
      bytes.writeUInt8(TIME_SPEC.utc, 12);
    }),
  colour: (value) => {
    const [red = 0, green = 0, blue = 0] = Buffer.from(value?.slice(1) ?? '', 'hex');
    return Buffer.of(value ? 1 : 0, 0xff, 0xff, red, red, green, green, blue, blue, 0, 0);
  },
};

export function qtBytes<Type extends QtType>(type: Type, value: QtValues[Type]): Uint8Array {
  return WRITERS[type](value);
}

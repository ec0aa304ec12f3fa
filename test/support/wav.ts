export interface WavOptions {
  readonly rateHz?: number;
  readonly bits?: number;
  readonly float?: boolean;
  readonly extensible?: boolean;
}

/** A RIFF chunk, padded to an even length. `claimedSize` lets it lie. */
export function chunk(id: string, body: Uint8Array, claimedSize = body.length): Buffer {
  const header = Buffer.alloc(8, id);
  header.writeUInt32LE(claimedSize, 4);
  return Buffer.concat([header, body, Buffer.alloc(body.length % 2)]);
}

export function riff(...chunks: Uint8Array[]): Buffer {
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
}

export function formatChunk(channels: number, options: WavOptions = {}): Buffer {
  const { rateHz = 8000, bits = 16, float = false, extensible = false } = options;
  const tag = float ? 3 : 1;
  const body = Buffer.alloc(extensible ? 40 : 16);
  body.writeUInt16LE(extensible ? 0xfffe : tag, 0);
  body.writeUInt16LE(channels, 2);
  body.writeUInt32LE(rateHz, 4);
  body.writeUInt32LE((rateHz * channels * bits) / 8, 8);
  body.writeUInt16LE((channels * bits) / 8, 12);
  body.writeUInt16LE(bits, 14);
  if (extensible) {
    body.writeUInt16LE(22, 16);
    body.writeUInt16LE(bits, 18);
    body.writeUInt16LE(tag, 24);
  }
  return chunk('fmt ', body);
}

export function sampleBytes(channels: readonly Float32Array[], options: WavOptions = {}): Buffer {
  const { bits = 16, float = false } = options;
  const size = bits / 8;
  const bytes = Buffer.alloc(channels[0]!.length * channels.length * size);
  channels.forEach((samples, channel) => {
    samples.forEach((sample, frame) => {
      const at = (frame * channels.length + channel) * size;
      const whole = Math.round(sample * (2 ** (bits - 1) - 1));
      if (float) bytes[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](sample, at);
      else if (bits === 8) bytes.writeUInt8(whole + 128, at);
      else bytes.writeIntLE(whole, at, size);
    });
  });
  return bytes;
}

export function wavBytes(channels: readonly Float32Array[], options: WavOptions = {}): Buffer {
  return riff(formatChunk(channels.length, options), chunk('data', sampleBytes(channels, options)));
}

export const WAV_HEADER_BYTES = 44;

/** For one channel of 16-bit PCM. */
export function wavHeader(sampleCount: number, rateHz: number): Uint8Array {
  const bytes = new Uint8Array(WAV_HEADER_BYTES);
  const view = new DataView(bytes.buffer);
  const put = (at: number, text: string): void =>
    bytes.set(
      Array.from(text, (letter) => letter.charCodeAt(0)),
      at,
    );
  put(0, 'RIFF');
  view.setUint32(4, WAV_HEADER_BYTES - 8 + 2 * sampleCount, true);
  put(8, 'WAVEfmt ');
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 1, true); // channels
  view.setUint32(24, rateHz, true);
  view.setUint32(28, 2 * rateHz, true);
  view.setUint16(32, 2, true); // bytes a frame
  view.setUint16(34, 16, true); // bits a sample
  put(36, 'data');
  view.setUint32(40, 2 * sampleCount, true);
  return bytes;
}

export function pcm16(samples: Float32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * samples.length));
  samples.forEach((sample, index) => {
    view.setInt16(2 * index, Math.round(Math.min(Math.max(sample, -1), 1) * 32_767), true);
  });
  return new Uint8Array(view.buffer);
}

export function writeWav(samples: Float32Array, rateHz: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(WAV_HEADER_BYTES + 2 * samples.length);
  bytes.set(wavHeader(samples.length, rateHz));
  bytes.set(pcm16(samples), WAV_HEADER_BYTES);
  return bytes;
}

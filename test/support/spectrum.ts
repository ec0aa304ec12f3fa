export function sine(hz: number, seconds: number, rateHz = 8000): Float32Array {
  return new Float32Array(Math.round(seconds * rateHz)).map((_, n) =>
    Math.sin((2 * Math.PI * hz * n) / rateHz),
  );
}

export function meanPower(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
}

/** The part of the samples that is a sine of this frequency, which must fit them a whole number of times. */
export function componentAt(samples: Float32Array, hz: number, rateHz = 8000): Float32Array {
  const radians = (2 * Math.PI * hz) / rateHz;
  const [cos, sin] = [Math.cos, Math.sin].map(
    (wave) => (2 * samples.reduce((sum, x, n) => sum + x * wave(radians * n), 0)) / samples.length,
  ) as [number, number];
  return samples.map((_, n) => cos * Math.cos(radians * n) + sin * Math.sin(radians * n));
}

export const decibels = (powerRatio: number): number => 10 * Math.log10(powerRatio);

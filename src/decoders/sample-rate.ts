/** Every modem works at this rate, which holds the whole passband of a receiver. */
export const SAMPLE_RATE_HZ = 8000;

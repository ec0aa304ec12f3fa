export const LOWEST_TONE_HZ = 200;
export const HIGHEST_TONE_HZ = 3500;

export interface Timer {
  cancel(): void;
}

/** The hub's time. A test hands in one that it advances itself. */
export interface Clock {
  nowMs(): number;
  /** Since some moment. It never jumps. */
  steadyMs(): number;
  setTimeout(work: () => void, ms: number): Timer;
  setInterval(work: () => void, ms: number): Timer;
}

export const SYSTEM_CLOCK: Clock = {
  nowMs: () => Date.now(),
  steadyMs: () => performance.now(),
  setTimeout: (work, ms) => cancelling(setTimeout(work, ms)),
  setInterval: (work, ms) => cancelling(setInterval(work, ms)),
};

function cancelling(timer: NodeJS.Timeout): Timer {
  return { cancel: () => clearTimeout(timer) };
}

export function isoTime(clock: Clock): string {
  return new Date(clock.nowMs()).toISOString();
}

const ANSWER_WITHIN_MS = 3000;

/** A device that never answers has failed. */
export async function inTime<T>(answer: Promise<T>, withinMs = ANSWER_WITHIN_MS): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const why = `there was no answer in ${withinMs / 1000} s.`;
    timer = setTimeout(() => reject(new Error(why)), withinMs);
  });
  try {
    return await Promise.race([answer, late]);
  } finally {
    clearTimeout(timer);
  }
}

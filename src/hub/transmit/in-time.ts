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

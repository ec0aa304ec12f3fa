/** For the dates, frequencies and names that a log repeats thousands of times. */
export function remembering<T>(read: (word: string) => T): (word: string) => T {
  const known = new Map<string, T>();
  return (word) => {
    if (!known.has(word)) known.set(word, read(word));
    return known.get(word) as T;
  };
}

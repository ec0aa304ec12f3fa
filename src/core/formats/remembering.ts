/** For the dates, frequencies and names that a log repeats thousands of times. */
export function remembering<T>(read: (word: string) => T): (word: string) => T {
  const known = new Map<string, T>();
  return (word) => {
    let value = known.get(word);
    if (value === undefined && !known.has(word)) known.set(word, (value = read(word)));
    return value as T;
  };
}

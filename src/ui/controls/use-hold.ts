import { type SyntheticEvent, useEffect, useRef, useState } from 'react';

interface Hold<T> {
  readonly held: T | undefined;
  readonly onPointerMove: (event: SyntheticEvent<HTMLElement>) => void;
  readonly onWheel: Hold<T>['onPointerMove'];
  readonly onPointerLeave: () => void;
}

/**
 * Keeps a value as it was when the pointer came. A key lets go of it, because a mouse that was
 * left lying there would otherwise freeze it for the rest of the contest. So does a rest of `restMs`.
 */
export function useHold<T>(live: T, subject: string, restMs?: number): Hold<T> {
  const resting = useRef<number>(undefined);
  const [hold, setHold] = useState<{ value: T; subject: string; page: Document }>();
  const current = hold?.subject === subject ? hold : undefined;
  useEffect(() => {
    const letGo = (): void => setHold(undefined);
    // In a window of its own, the keys may go to either.
    const pages = hold ? [hold.page, document] : [];
    for (const page of pages) page.addEventListener('keydown', letGo, true);
    return () => pages.forEach((page) => page.removeEventListener('keydown', letGo, true));
  }, [hold]);
  const take = ({ currentTarget }: SyntheticEvent<HTMLElement>): void => {
    if (!current) setHold({ value: live, subject, page: currentTarget.ownerDocument });
    clearTimeout(resting.current);
    if (restMs) resting.current = window.setTimeout(() => setHold(undefined), restMs);
  };
  return {
    held: current?.value,
    onPointerMove: take,
    onWheel: take,
    onPointerLeave: () => setHold(undefined),
  };
}

import { type RefCallback, useCallback, useState } from 'react';
import { watchSize } from './watch-size.ts';

export interface Box {
  readonly widthPx: number;
  readonly heightPx: number;
  readonly pixelRatio: number;
}

/** The size of an element, which may be in a window of its own. */
export function useBox(): [Box, RefCallback<HTMLElement>] {
  const [box, setBox] = useState<Box>({ widthPx: 0, heightPx: 0, pixelRatio: 1 });
  const measure = useCallback(
    (element: HTMLElement) =>
      watchSize([element], (view) => {
        const { clientWidth: widthPx, clientHeight: heightPx } = element;
        setBox({ widthPx, heightPx, pixelRatio: view.devicePixelRatio });
      }),
    [],
  );
  return [box, measure];
}

import type { ReactNode } from 'react';

/** The first lines of a file, in a box that the keyboard can scroll and copy from. */
export function FileOpening({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <textarea
      className="file-opening"
      aria-label={label}
      readOnly
      wrap="off"
      rows={Math.min(14, text.split('\n').length)}
      value={text}
    />
  );
}

import type { ReactNode } from 'react';
import type { Contest } from '../../core/contest/contest.ts';

export function ContestNotes({ contest: { rulesUrl, notes } }: { contest: Contest }): ReactNode {
  return (
    <div className="contest-notes dim">
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {/^https?:/.test(rulesUrl ?? '') && (
        <a href={rulesUrl} target="_blank" rel="noreferrer">
          The sponsor’s rules
        </a>
      )}
    </div>
  );
}

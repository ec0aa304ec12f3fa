import { type ReactNode, useState } from 'react';
import { wpxPrefix } from '../../core/callsign/wpx.ts';
import type { Rules } from '../../core/contest/rules.ts';
import { TextField } from '../controls/fields.tsx';
import { describePath } from '../entry/describe-path.ts';

export function CallLookup({ rules }: { rules: Rules }): ReactNode {
  const [typed, setTyped] = useState('');
  const call = typed.trim().toUpperCase();
  const country = rules.countries.lookup(call);
  const facts = country
    ? [
        `${country.entity} (${country.prefix})`,
        country.continent,
        `CQ ${country.cq}`,
        `ITU ${country.itu}`,
        describePath(rules, call),
      ]
    : ['No country'];
  return (
    <>
      <TextField label="Look up a station" capitals value={typed} onChange={setTyped} />
      {call && (
        <output aria-label="Lookup">
          {[...facts, `WPX ${wpxPrefix(call)}`].filter(Boolean).join(' · ')}
        </output>
      )}
    </>
  );
}

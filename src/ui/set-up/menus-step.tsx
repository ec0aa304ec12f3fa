import type { ReactNode } from 'react';
import { menusFor, type Preset, type Purpose } from '../../core/set-up/preset.ts';
import {
  changeOfSenders,
  keyersOf,
  purposesOf,
  waysOf,
  type Wiring,
} from '../../core/set-up/wiring.ts';
import { senderChoices } from '../../core/settings/sending.ts';
import { SelectField } from '../controls/fields.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { type Guide, tryOut } from './guide-store.ts';
import { KeyerPort } from './keyer-port.tsx';

const WAYS: Readonly<Record<string, string>> = {
  'rtty line': 'FSK, over the cable',
  'cw line': 'Keying over the cable',
  'cw sidetone': 'Not on the air',
};

export function MenusStep({ guide, wiring }: { guide: Guide; wiring: Wiring }): ReactNode {
  const { rttySender, cwSender } = useHub(radioOf);
  const keyers = useAnswer('GET keyers', wiring) ?? [];
  const senders = { rttySender, cwSender };
  const purposes = purposesOf(wiring, senders);
  const cwKeyer = keyersOf(senders, keyers).find(({ id }) => id === cwSender);
  const usesLines = wiring.keyPort && wiring.preset.model;
  return (
    <>
      <div className="columns">
        {(['rtty', 'cw'] as const).map((family) => {
          const names = new Map(senderChoices(family, keyers));
          return (
            <SelectField
              key={family}
              label={`Send ${family.toUpperCase()} by`}
              value={senders[`${family}Sender`]}
              options={waysOf(wiring, keyers)[`${family}Sender`].map((way) => [
                way,
                WAYS[`${family} ${way}`] ?? names.get(way) ?? way,
              ])}
              onChoose={(way) =>
                tryOut(
                  guide,
                  changeOfSenders(
                    wiring,
                    senders,
                    { ...senders, [`${family}Sender`]: way },
                    keyers,
                  ),
                )
              }
            />
          );
        })}
      </div>
      {keyersOf(senders, keyers).map((keyer) => (
        <KeyerPort key={keyer.id} guide={guide} wiring={wiring} keyer={keyer} />
      ))}
      {cwKeyer && (
        <p>
          Wire the {cwKeyer.name} to the radio’s key jack. In the radio, set that jack to straight
          key, and switch break-in on.
        </p>
      )}
      <p>Now make these settings:</p>
      <Menus preset={wiring.preset} purposes={purposes} />
      {usesLines && (
        <p className="dim">
          Stuntbox holds the port’s lines low, so this keys nothing. Another program that opens the
          port must keep RTS and DTR low too.
        </p>
      )}
      <details>
        <summary>Where these come from</summary>
        <p className="dim">
          {wiring.preset.from} Not checked: {wiring.preset.unchecked} If your manual differs, follow
          it.
        </p>
      </details>
    </>
  );
}

export function Menus({
  preset,
  purposes,
}: {
  preset: Preset;
  purposes: readonly Purpose[];
}): ReactNode {
  return menusFor(preset, purposes).map((menu) => (
    <table key={menu.in} className="menu-settings">
      <caption>{menu.in}</caption>
      <tbody>
        {menu.set.map(([, name, value]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  ));
}

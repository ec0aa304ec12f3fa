import type { ReactNode } from 'react';
import { cardsOf, deviceIdOf, type Direction } from '../../core/radio/sound-cards.ts';
import type { SoundCard } from '../../core/settings/sound.ts';
import { SelectField } from '../controls/fields.tsx';
import { useSoundSystem } from './sound-store.ts';

interface CardFieldProps {
  readonly label: string;
  readonly kind: Direction;
  readonly card: SoundCard;
  /** What no choice means, if not the system's default. */
  readonly none?: string;
  readonly onChoose: (card: SoundCard) => void;
}

export function CardField({ label, kind, card, none, onChoose }: CardFieldProps): ReactNode {
  const all = useSoundSystem();
  const cards = cardsOf(all.devices, kind).map(({ deviceId, label: name }) => ({
    id: deviceId,
    name,
  }));
  const presentId = deviceIdOf(card, kind, all);
  const options: [string, string][] = [
    ['', none ?? 'The system’s default'],
    ...cards.map(({ id, name }): [string, string] => [id, name]),
  ];
  if (card && presentId === undefined) options.push([card.id, `${card.name} (not plugged in)`]);
  return (
    <SelectField
      label={label}
      value={presentId ?? card?.id ?? ''}
      options={options}
      onChoose={(chosen) =>
        onChoose(chosen ? (cards.find(({ id }) => id === chosen) ?? card) : null)
      }
    />
  );
}

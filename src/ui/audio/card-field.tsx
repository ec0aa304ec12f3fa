import type { ReactNode } from 'react';
import type { SoundCard } from '../../core/settings/sound.ts';
import { SelectField } from '../controls/fields.tsx';
import { cardsOf, deviceIdOf, type Direction } from './devices.ts';
import { useSound } from './sound-card.ts';

interface CardFieldProps {
  readonly label: string;
  readonly kind: Direction;
  readonly card: SoundCard;
  readonly onChoose: (card: SoundCard) => void;
}

export function CardField({ label, kind, card, onChoose }: CardFieldProps): ReactNode {
  const devices = useSound((state) => state.devices);
  const cards = cardsOf(devices, kind).map(({ deviceId, label: name }) => ({ id: deviceId, name }));
  const presentId = deviceIdOf(card, devices, kind);
  const options: [string, string][] = [
    ['', 'The system’s default'],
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

import type { ReactNode } from 'react';
import type { Rules } from '../../core/contest/rules.ts';
import { categoryQuestions, categoryTags } from '../../core/log/entrant.ts';
import { Choice } from '../controls/buttons.tsx';

interface CategoryProps {
  readonly rules: Rules;
  readonly answered: Readonly<Record<string, string>>;
  /** Just these tags, and no advice. */
  readonly only?: readonly string[];
  readonly onAnswer: (tag: string, answer: string) => void;
}

export function CategoryFields({ rules, answered, only, onAnswer }: CategoryProps): ReactNode {
  const tags = categoryTags(rules, answered);
  const questions = categoryQuestions(rules, answered).filter(
    ({ tag }) => only?.includes(tag) ?? true,
  );
  if (questions.length === 0) return null;
  return (
    <div className="category">
      {questions.map(({ tag, label, answers, usual = '' }) => (
        <div key={tag}>
          <span>{label}</span>
          <Choice
            label={`${label} category`}
            options={Object.values(answers)}
            value={answers[tags[tag] ?? usual]}
            onChoose={(caption) =>
              onAnswer(tag, Object.keys(answers).find((word) => answers[word] === caption) ?? '')
            }
          />
        </div>
      ))}
      <p className="dim hint" hidden={only !== undefined}>
        {tags['CATEGORY-ASSISTED'] === 'NON-ASSISTED'
          ? 'What this contest counts as assistance will be switched off.'
          : 'What you leave open is asked for when you export.'}
      </p>
    </div>
  );
}

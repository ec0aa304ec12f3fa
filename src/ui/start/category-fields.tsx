import type { ReactNode } from 'react';
import type { Rules } from '../../core/contest/rules.ts';
import { categoryQuestions, categoryTags } from '../../core/desk/category.ts';
import { Choice } from '../controls/buttons.tsx';

interface CategoryProps {
  readonly rules: Rules;
  readonly answered: Readonly<Record<string, string>>;
  readonly onAnswer: (tag: string, answer: string) => void;
}

export function CategoryFields({ rules, answered, onAnswer }: CategoryProps): ReactNode {
  const tags = categoryTags(rules, answered);
  const questions = categoryQuestions(rules, answered);
  if (questions.length === 0) return null;
  return (
    <div className="category">
      {questions.map(({ tag, label, answers }) => (
        <div key={tag}>
          <span>{label}</span>
          <Choice
            label={`${label} category`}
            options={Object.values(answers)}
            value={answers[tags[tag] ?? '']}
            onChoose={(caption) =>
              onAnswer(tag, Object.keys(answers).find((word) => answers[word] === caption) ?? '')
            }
          />
        </div>
      ))}
      <p className="dim hint">
        {tags['CATEGORY-ASSISTED'] === 'NON-ASSISTED'
          ? 'What this contest counts as assistance will be switched off.'
          : 'The category can wait: it is also under Files, Station.'}
      </p>
    </div>
  );
}

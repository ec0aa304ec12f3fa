import type { ReactNode } from 'react';
import type { Rules } from '../../core/contest/rules.ts';
import { categoryQuestions } from '../../core/log/category-questions.ts';
import { answering, chosenCategory, mainCategories, picking } from '../../core/log/category.ts';
import type { Header } from '../../core/log/qso.ts';
import { Choice } from '../controls/buttons.tsx';
import { Select } from '../controls/fields.tsx';

interface CategoryProps {
  readonly rules: Rules;
  readonly answered: Header;
  /** Just these tags, unless there is a category of the sponsor's to pick. */
  readonly only?: readonly string[];
  /** With the tags that change. An empty one is taken out. */
  readonly onAnswer: (changes: Header) => void;
  readonly children?: ReactNode;
}

export function CategoryFields({
  rules,
  answered,
  only,
  onAnswer,
  children,
}: CategoryProps): ReactNode {
  const categories = mainCategories(rules);
  const chosen = chosenCategory(rules, answered);
  const questions = categoryQuestions(rules, answered).filter(
    ({ tag }) => categories.length > 0 || (only?.includes(tag) ?? true),
  );
  if (questions.length + categories.length === 0) return null;
  const pick = (picked: string): void => {
    const category = categories.find(({ name }) => name === picked);
    if (category) onAnswer(picking(category, rules, answered));
  };
  return (
    <div className="category">
      {categories.length > 0 && (
        <div>
          <span>Category</span>
          <Select
            label="Category"
            value={chosen?.name ?? ''}
            options={[
              ...(chosen ? [] : [['', 'Choose your category'] as const]),
              ...categories.map(({ name }) => [name, name] as const),
            ]}
            onChoose={pick}
          />
        </div>
      )}
      {questions.map(({ tag, label, answers, usual, note }) => (
        <div key={tag}>
          <span>{label}</span>
          <Choice
            label={`${label} category`}
            options={[...answers.values()]}
            value={answers.get(answered[tag] || (usual ?? '?'))}
            onChoose={(caption) => {
              const [word = ''] = [...answers].find(([, one]) => one === caption) ?? [];
              onAnswer(answering(tag, word, rules, answered));
            }}
          />
          {note && <p className="dim hint">{note}</p>}
        </div>
      ))}
      {children}
    </div>
  );
}

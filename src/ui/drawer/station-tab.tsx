import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { HEADER_TAGS } from '../../core/formats/cabrillo/header.ts';
import { SelectField, TextField } from '../controls/fields.tsx';
import { useTask } from '../controls/use-task.tsx';
import { respond } from '../hub/request.ts';
import type { PageLog } from '../hub/state.ts';
import { ContestNotes } from '../start/contest-notes.tsx';

function numberOrNone(label: string, text: string): number | undefined {
  if (text.trim() === '') return undefined;
  if (/^\s*\d+(\.\d+)?\s*$/.test(text)) return Number(text);
  throw new Error(`${label} must be a plain number, not ${text}.`);
}

/** The entrant: our call and exchange, what we declare, and the Cabrillo header. */
export function StationTab({ log }: { log: PageLog }): ReactNode {
  const { station, contest, edition, sentPrompt, stationProblems } = log.scored.rules;
  const [form, setForm] = useState({
    ...station,
    bonus: String(station.bonus ?? ''),
    factor: String(station.factor ?? ''),
  });
  const task = useTask();
  const setTag = (tag: string, value: string): void =>
    setForm({ ...form, header: { ...form.header, [tag]: value } });

  const save = (event: SyntheticEvent): void => {
    event.preventDefault();
    task.run(async () => {
      const header = Object.fromEntries(
        Object.entries(form.header).filter(([, value]) => value.trim() !== ''),
      );
      const [bonus, factor] = [
        numberOrNone('The bonus', form.bonus),
        numberOrNone('The factor', form.factor),
      ];
      await respond('PUT', 'station', { ...form, header, bonus, factor });
      return 'Saved.';
    });
  };

  return (
    <form className="stack-up" onSubmit={save}>
      <div className="row pinned">
        <h3 className="grow">{contest.name}</h3>
        {task.outcome}
        <button type="submit" className="primary">
          Save
        </button>
      </div>
      <ContestNotes contest={contest} />
      {stationProblems.map((problem) => (
        <p key={problem} className="warning">
          {problem}
        </p>
      ))}
      <div className="columns">
        <TextField
          label="Your callsign"
          capitals
          value={form.call}
          onChange={(call) => setForm({ ...form, call })}
        />
        <TextField
          label={sentPrompt || 'Fixed exchange'}
          capitals
          value={form.sent}
          onChange={(sent) => setForm({ ...form, sent })}
        />
        {edition.declare?.bonus && (
          <TextField
            label="Bonus points"
            value={form.bonus}
            onChange={(bonus) => setForm({ ...form, bonus })}
          />
        )}
        {edition.declare?.factor && (
          <TextField
            label="Score factor"
            value={form.factor}
            onChange={(factor) => setForm({ ...form, factor })}
          />
        )}
      </div>
      {Object.values(edition.declare ?? {}).map((advice) => (
        <p key={advice} className="dim">
          {advice}
        </p>
      ))}
      <h3>Cabrillo header</h3>
      <div className="columns header-tags">
        {HEADER_TAGS.map(({ tag, label, choices, multiline }) => {
          const value = form.header[tag] ?? '';
          const onChange = (text: string): void => setTag(tag, text);
          if (!choices)
            return (
              <TextField
                key={tag}
                label={label}
                multiline={multiline}
                value={value}
                onChange={onChange}
              />
            );
          const options = [...new Set(['', ...choices, value])].map(
            (choice) => [choice, choice || 'Not given'] as const,
          );
          return (
            <SelectField
              key={tag}
              label={label}
              value={value}
              options={options}
              onChoose={onChange}
            />
          );
        })}
      </div>
    </form>
  );
}

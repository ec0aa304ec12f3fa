import { z } from 'zod';
import { messageProblem } from '../entry/macros.ts';
import { LONGEST_MESSAGE } from '../entry/messages.ts';
import { BLANK_REPORT } from '../qtc/report.ts';
import { type QtcMessageName, USUAL_QTC_MESSAGES, withQtcFacts } from '../qtc/wording.ts';
import { FAMILY_MODES } from '../transmit/family.ts';

const NO_FACTS = { call: '', header: '', row: 0, report: BLANK_REPORT };

type Shape = Record<QtcMessageName, z.ZodDefault<z.ZodString>>;

function messagesSchema(family: 'rtty' | 'cw'): z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>> {
  const message = z
    .string()
    .max(LONGEST_MESSAGE)
    .superRefine((text, context) => {
      const messages = [{ label: '', text: withQtcFacts(text, NO_FACTS) }];
      const problem = messageProblem({ mode: FAMILY_MODES[family], messages }, 1);
      if (problem) context.addIssue({ code: 'custom', message: problem });
    });
  const usual = Object.entries(USUAL_QTC_MESSAGES[family]);
  const shape = Object.fromEntries(usual.map(([name, text]) => [name, message.default(text)]));
  return z.strictObject(shape as Shape).prefault({});
}

export const qtcMessagesSchema = z.strictObject({
  rtty: messagesSchema('rtty'),
  cw: messagesSchema('cw'),
});

import { z } from 'zod';
import { messageProblem } from '../entry/macros.ts';
import { type Banks, type Message, MESSAGES_PER_BANK, USUAL_MESSAGES } from '../entry/messages.ts';
import { type Family, FAMILY_MODES } from '../transmit/family.ts';

export const LONGEST_LABEL = 16;
export const LONGEST_MESSAGE = 1000;

function bankSchema(
  mode: string,
  defaults: Message[],
): z.ZodDefault<z.ZodType<Message[], Message[]>> {
  return z
    .array(
      z.strictObject({
        label: z.string().max(LONGEST_LABEL),
        text: z.string().max(LONGEST_MESSAGE),
      }),
    )
    .length(MESSAGES_PER_BANK)
    .superRefine((messages, context) => {
      for (let key = 1; key <= messages.length; key++) {
        const problem = messageProblem({ mode, messages }, key);
        if (problem) context.addIssue({ code: 'custom', message: `F${key}: ${problem}` });
      }
    })
    .default(defaults);
}

function banksSchema(family: Family): z.ZodPrefault<z.ZodType<Banks, Partial<Banks>>> {
  const [mode, { run, search }] = [FAMILY_MODES[family], USUAL_MESSAGES[family]];
  return z
    .strictObject({ run: bankSchema(mode, run), search: bankSchema(mode, search) })
    .prefault({});
}

export const messagesSchema = z.strictObject({
  rtty: banksSchema('rtty'),
  cw: banksSchema('cw'),
  phone: banksSchema('phone'),
});

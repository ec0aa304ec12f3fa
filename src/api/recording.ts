import { z } from 'zod';

export const clipQuery = z.object({
  from: z.iso
    .datetime({ offset: true, error: 'Give a time such as 2027-01-02T18:00:00Z.' })
    .transform((time) => Date.parse(time)),
  seconds: z.coerce.number().positive().max(600).default(60),
});

export interface SourceText {
  readonly source: string;
  readonly text: string;
}

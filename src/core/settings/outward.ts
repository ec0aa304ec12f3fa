import { z } from 'zod';
import { readAddress } from '../address.ts';

const USUAL_ADDRESS = '127.0.0.1:12060';

const addresses = z
  .array(z.string().trim().refine(readAddress, `Give a host and a port, such as ${USUAL_ADDRESS}.`))
  .max(8, 'Give no more than 8 addresses.')
  .default([USUAL_ADDRESS]);

const boardUrl = z
  .string()
  .trim()
  .max(500)
  .refine(
    (url) => !/^[^/]*(?:\/\/)?[^/]*@/.test(url),
    'Leave the user name and password out of the address: they have fields of their own.',
  )
  .refine(
    (url) => url === '' || (/^https?:\/\//i.test(url) && z.url().safeParse(url).success),
    'A scoreboard has a web address, such as https://example.org/post/.',
  );

export const outwardSchema = z.strictObject({
  n1mm: z
    .strictObject({
      on: z.boolean().default(false),
      contacts: addresses,
      radio: addresses,
      score: addresses,
    })
    .prefault({}),
  /** The password is not here, because every page is sent the settings. */
  scoreboard: z
    .strictObject({
      on: z.boolean().default(false),
      url: boardUrl.default(''),
      /** Empty is the log's callsign. */
      user: z
        .string()
        .trim()
        .max(100)
        .regex(/^[^:]*$/, 'A user name cannot hold a colon.')
        .default(''),
    })
    .prefault({}),
});

/** A kind of N1MM message, each with addresses of its own. */
export type Topic = 'contacts' | 'radio' | 'score';

export const N1MM_LAMP = 'N1MM';
export const SCOREBOARD_LAMP = 'scoreboard';

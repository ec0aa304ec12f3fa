import { z } from 'zod';

/** Null is the system's default. The name finds the card again when the browser changes its id. */
export const soundCard = z
  .strictObject({ id: z.string(), name: z.string() })
  .nullable()
  .default(null);
export type SoundCard = z.infer<typeof soundCard>;

export const soundSchema = z.strictObject({
  input: soundCard,
  channel: z.enum(['left', 'right']).default('left'),
  /** Here null is no card: whatever else plays on the system's default would go on the air too. */
  output: soundCard,
  outputChannel: z.enum(['both', 'left', 'right']).default('both'),
  outputLevelDb: z.number().min(-40).max(0).default(-6),
  /** Where practice, files and the sidetone are heard. */
  speakers: soundCard,
});
export type Sound = z.infer<typeof soundSchema>;

export const NO_OUTPUT = 'no sound card is chosen for the radio. Choose its Output (Shack, Sound).';

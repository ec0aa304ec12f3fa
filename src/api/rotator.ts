import { z } from 'zod';

export const turnBody = z.object({ degrees: z.number().min(0).max(360) });

/** Without `degrees` there is no rotator to be read. */
export interface RotatorMessage {
  readonly type: 'rotator';
  readonly degrees?: number | undefined;
}

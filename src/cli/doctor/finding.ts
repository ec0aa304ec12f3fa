import { messageOf } from '../../core/input-error.ts';
import type { Lamp } from '../../core/lamp.ts';

/** A lamp with its name. One that is `off` is worth knowing, and no fault. */
export interface Finding extends Lamp {
  readonly name: string;
}

/** The check gives what it found, or throws what is wrong. */
export async function checked(
  name: string,
  check: () => string | Promise<string>,
): Promise<Finding> {
  try {
    return { name, state: 'up', why: await check() };
  } catch (error) {
    return fault(name, messageOf(error));
  }
}

export function fault(name: string, why: string): Finding {
  return { name, state: 'failed', why };
}

export function remark(name: string, why: string): Finding {
  return { name, state: 'off', why };
}

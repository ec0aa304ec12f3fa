import type { WebSocket } from 'ws';
import type { z } from 'zod';
import { parseJson } from '../../core/text/json.ts';

const INVALID_PAYLOAD = 1007;

/** Our own page never sends a malformed message, so one that does is hung up on. */
export function readJsonMessage<T>(
  socket: WebSocket,
  data: Buffer,
  schema: z.ZodType<T>,
): T | undefined {
  try {
    return schema.parse(parseJson(data.toString()));
  } catch {
    socket.close(INVALID_PAYLOAD, 'The message does not fit the protocol.');
    return undefined;
  }
}

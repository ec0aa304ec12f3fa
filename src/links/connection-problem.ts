import type { Address } from '../core/address.ts';
import { messageOf } from '../core/input-error.ts';

export function describeAddress({ host, port }: Address): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** A lamp's sentence for a connection that failed. `hint` says what to do when nothing listens. */
export function connectionProblem(error: unknown, address: Address, hint: string): string {
  const place = describeAddress(address);
  switch (error instanceof Error && 'code' in error ? error.code : undefined) {
    case 'ECONNREFUSED':
      return `nothing listens on ${place}. ${hint}`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `no computer called ${address.host} was found. Check the address.`;
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
      return `${place} cannot be reached. Check the address and the network.`;
    case 'ETIMEDOUT':
      return `${place} does not answer. ${hint}`;
    case 'ECONNRESET':
    case 'EPIPE':
      return `${place} closed the connection. ${hint}`;
    default:
      return `${place}: ${messageOf(error)}`;
  }
}

/** A failure that we noticed ourselves, in the form in which the system reports its own. */
export function connectionError(code: 'ETIMEDOUT' | 'ECONNRESET'): Error {
  return Object.assign(new Error(code), { code });
}

import { z } from 'zod';

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** `host:port`, with an IPv6 host in brackets. */
export function readAddress(text: string): Address | undefined {
  const [, name, bracketed, port] = /^(?:([\w.-]+)|\[([\da-f:]+)\]):(\d{1,5})$/i.exec(text) ?? [];
  const host = name ?? bracketed;
  return host && Number(port) >= 1 && Number(port) <= 65_535
    ? { host, port: Number(port) }
    : undefined;
}

export const addressSchema = z
  .string()
  .trim()
  .refine(readAddress, 'An address is a host and a port, such as 127.0.0.1:2237.');

export function isLoopback(host: string): boolean {
  return /^(localhost|127\.[\d.]+|::1)$/i.test(host);
}

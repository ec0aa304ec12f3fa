import { messageOf } from '../../core/input-error.ts';
import type { Qsy } from '../../core/radio/dial.ts';
import type { Patch } from '../../core/settings/patch.ts';
import type { Modem } from '../../core/settings/modem.ts';
import type { RadioSettings, Settings } from '../../core/settings/settings.ts';
import { keyboardRadio } from './per-radio.ts';
import { showProblem } from './state.ts';

export const HUB_DOWN = 'The hub is not answering. Start Stuntbox again; what you typed is kept.';

/** Throws the hub's own sentence when it refuses. A file is sent as it is, anything else as JSON. */
export async function respond(method: string, path: string, content?: object): Promise<Response> {
  const body = content instanceof Blob ? content : content && JSON.stringify(content);
  const response = await fetch(`/api/${path}`, { method, body }).catch(() => undefined);
  if (!response) throw new Error(HUB_DOWN);
  if (response.ok) return response;
  throw new Error(((await response.json()) as { error: string }).error);
}

export async function ask<T>(method: string, path: string, content?: object): Promise<T> {
  return (await respond(method, path, content)).json() as Promise<T>;
}

/** For a request whose result comes back through the socket. A refusal shows as a notice. */
export function tell(method: string, path: string, content?: object): void {
  respond(method, path, content).catch((error: unknown) => showProblem(messageOf(error)));
}

export function changeSettings(patch: Patch<Settings>): void {
  tell('PATCH', 'settings', patch);
}

/** The route as it concerns the radio that has the keyboard. */
export function atRadio(path: string, radio = keyboardRadio()): string {
  return `${path}${path.includes('?') ? '&' : '?'}radio=${radio}`;
}

/** For a field that shows its own refusal. */
export function saveRadio(patch: Patch<RadioSettings>, radio = keyboardRadio()): Promise<unknown> {
  return ask('PATCH', 'settings', { radios: { [radio]: patch } });
}

export function changeRadio(patch: Patch<RadioSettings>): void {
  changeSettings({ radios: { [keyboardRadio()]: patch } });
}

export function changeModem(modem: Partial<Modem>): void {
  changeRadio({ modem });
}

export function qsy(to: Qsy): void {
  tell('PUT', atRadio('radio'), to);
}

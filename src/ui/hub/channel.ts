import { type HubMessage, PAGE_SOCKET_PATH, type PageMessage } from '../../api/page-messages.ts';
import { lastingSocket } from './socket.ts';

let send: ((data: string) => boolean) | undefined;

export function openChannel(onMessage: (message: HubMessage) => void, onClose: () => void): void {
  send = lastingSocket(PAGE_SOCKET_PATH, {
    onMessage: (data) => onMessage(JSON.parse(String(data)) as HubMessage),
    onClose,
  });
}

/** False if the hub cannot be reached. */
export function sendToHub(message: PageMessage): boolean {
  return send?.(JSON.stringify(message)) ?? false;
}

import { type HubMessage, PAGE_SOCKET_PATH, type PageMessage } from '../../api/page-messages.ts';

const RETRY_MS = 500;

interface SocketListener {
  onMessage(data: unknown): void;
  onClose(): void;
}

/** A WebSocket to the hub that keeps coming back. The function it returns is false while it is down. */
export function lastingSocket(
  path: string,
  listener: SocketListener,
): (data: string | ArrayBuffer) => boolean {
  let socket: WebSocket;
  const connect = (): void => {
    socket = new WebSocket(`ws://${location.host}${path}`);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }) => listener.onMessage(data);
    socket.onclose = () => {
      listener.onClose();
      setTimeout(connect, RETRY_MS);
    };
  };
  connect();
  return (data) => {
    // Stale audio is worth less than a gap, and a key pressed long ago must not send now.
    const usable = socket.readyState === WebSocket.OPEN && socket.bufferedAmount < 64_000;
    if (usable) socket.send(data);
    return usable;
  };
}

let send: ((data: string) => boolean) | undefined;

export function openChannel(onMessage: (message: HubMessage) => void, onClose: () => void): void {
  send = lastingSocket(PAGE_SOCKET_PATH, {
    onMessage: (data) => {
      const message = JSON.parse(String(data)) as HubMessage;
      // The hub repeats a CQ only while a window answers.
      if (message.type === 'hello' || message.type === 'ping') sendToHub({ type: 'here' });
      onMessage(message);
    },
    onClose,
  });
  addEventListener('pagehide', () => sendToHub({ type: 'leaving' }));
}

/** False if the hub cannot be reached. */
export function sendToHub(message: PageMessage): boolean {
  return send?.(JSON.stringify(message)) ?? false;
}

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

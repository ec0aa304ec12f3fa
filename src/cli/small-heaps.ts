import { setFlagsFromString } from 'node:v8';

/** The flag that caps the room for new objects works only on Node's own command line. */
function stopYoungHeapGrowing(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** Left alone, V8 lets a heap grow to four times what is in use, plus 32 MB or more for new objects. */
export function keepHeapsSmall(): void {
  setFlagsFromString('--heap-growing-percent=50');
  // So small a room is swept often and quickly. V8's helper threads would only wake at full priority, even for the skimmer.
  setFlagsFromString('--no-parallel-scavenge');
  stopYoungHeapGrowing();
  // Node 20 puts the factor back to 2 each time it starts a thread.
  process.on('worker', (thread) => thread.once('online', stopYoungHeapGrowing));
}

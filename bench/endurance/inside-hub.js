import { on } from 'node:events';
import { BroadcastChannel, isMainThread } from 'node:worker_threads';

// Loaded into each thread of the hub before the hub itself: weighs the heaps, and sets the clock on.

function keptBytes() {
  // Dead buffers are freed in the background, and only the next collection waits for that.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const threads = new BroadcastChannel('endurance');
threads.unref();

if (isMainThread) {
  let workers = 0;
  process.on('worker', (worker) => {
    workers++;
    worker.on('exit', () => workers--);
  });

  let aheadMs = 0;
  const realNow = Date.now;
  Date.now = () => realNow() + aheadMs;
  globalThis.Date = new Proxy(Date, {
    construct: (RealDate, given) => new RealDate(...(given.length > 0 ? given : [Date.now()])),
  });

  const answers = on(threads, 'message');
  const weigh = async () => {
    const weights = { peakResidentBytes: 1024 * process.resourceUsage().maxRSS };
    let bytes = keptBytes();
    threads.postMessage('weigh');
    for (let asked = workers; asked > 0; asked--) bytes += (await answers.next()).value[0].data;
    process.send({ ...weights, residentBytes: process.memoryUsage.rss(), keptBytes: bytes });
  };
  process.on('message', (order) => (order === 'weigh' ? void weigh() : (aheadMs = order.aheadMs)));
} else {
  threads.onmessage = ({ data }) => data === 'weigh' && threads.postMessage(keptBytes());
}

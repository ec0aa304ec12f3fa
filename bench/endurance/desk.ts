import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { pick } from '../../src/core/random.ts';
import { typeCall, watchKeys } from '../check/probes.ts';
import { activeCalls, knownCalls, random } from '../check/weekend.ts';
import { percentile } from '../support/figures.ts';
import { type BenchHub, startBrowser, startHub } from '../support/program.ts';
import type { Reading } from './verdict.ts';

const MB = 1e6;
const CALLS_TIMED = 10;
const INSIDE_HUB = new URL('inside-hub.js', import.meta.url).href;

interface HubWeights {
  readonly keptBytes: number;
  readonly residentBytes: number;
  readonly peakResidentBytes: number;
}

export interface Desk {
  readonly hub: BenchHub;
  readonly page: Page;
  /** Logs one, and notes how long it took to reach the disk. */
  readonly log: (qso: object) => Promise<void>;
  /** Types some calls, and weighs hub and page. The latencies are those since the last reading. */
  readonly read: (when: string) => Promise<Reading>;
  readonly close: () => Promise<void>;
}

/** A hub on this data and its page, with gauges on both. */
export async function openDesk(data: string, flags: string[], microphone?: string): Promise<Desk> {
  writeFileSync(join(data, 'MASTER.SCP'), knownCalls.join('\n'));
  const hub = await startHub(data, flags, { execArgv: ['--expose-gc', '--import', INSIDE_HUB] });
  const browser = await startBrowser(microphone);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, bypassCSP: true });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => {
    throw error;
  });
  await page.goto(hub.url);
  await watchKeys(page);
  const [ofPage, ofBrowser] = await Promise.all([
    page.context().newCDPSession(page),
    browser.newBrowserCDPSession(),
  ]);
  const writesMs: number[] = [];

  async function weighPage(): Promise<Pick<Reading, 'pageKeptMb' | 'pageResidentMb' | 'nodes'>> {
    await ofPage.send('HeapProfiler.collectGarbage');
    const heap = await ofPage.send('Runtime.getHeapUsage');
    const { nodes } = await ofPage.send('Memory.getDOMCounters');
    const { processInfo } = await ofBrowser.send('SystemInfo.getProcessInfo');
    const renderers = processInfo.filter(({ type }) => type === 'renderer');
    return {
      pageKeptMb: (heap.usedSize + heap.backingStorageSize) / MB,
      pageResidentMb: Math.max(...renderers.map(({ id }) => residentBytes(id))) / MB,
      nodes,
    };
  }

  return {
    hub,
    page,
    async log(qso) {
      const startMs = performance.now();
      await hub.api('POST', 'qsos', qso);
      writesMs.push(performance.now() - startMs);
    },
    async read(when) {
      for (let count = 0; count < CALLS_TIMED; count++)
        await typeCall(page, pick(random, activeCalls), 'Alt+w');
      const keysMs = await page.evaluate<number[]>('keyTimes.splice(0).map((key) => key.drawnMs)');
      hub.child.send('weigh');
      const [weights] = (await once(hub.child, 'message')) as [HubWeights];
      return {
        when,
        qsos: (await hub.api<{ qsos: number }>('GET', 'score')).qsos,
        hubKeptMb: weights.keptBytes / MB,
        hubResidentMb: weights.residentBytes / MB,
        hubPeakMb: weights.peakResidentBytes / MB,
        ...(await weighPage()),
        writeMs: percentile(writesMs.splice(0), 50),
        keyMs: percentile(keysMs, 50),
        load: loadavg()[0] ?? NaN,
      };
    },
    async close() {
      await browser.close();
      await hub.stop();
    },
  };
}

function residentBytes(pid: number): number {
  return 1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
}

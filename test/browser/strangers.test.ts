import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { clusterNode } from '../support/cluster.ts';
import { type RunningHub, startRoundup } from '../support/hub.ts';
import { textFeed } from '../support/text-feed.ts';

const MARKUP = '<img src=x id=planted>';

test('markup from the air, a cluster and a note is shown as the text that it is', async () => {
  const [feed, node] = await Promise.all([textFeed(), clusterNode()]);
  const hub = await startRoundup({ args: ['--cluster', node.place] });
  await hub.api('PATCH', 'settings', { radios: { 0: { panes: [feed.pane] } } });
  const { id } = await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await hub.api('PATCH', `qsos/${id}`, { note: MARKUP });
  const { page, receive, labelled } = await openPage(hub);
  await labelled('cluster up').waitFor();
  await feed.print(`\n${MARKUP}\n`);
  await node.say(`DX de N0ABC:     14086.0  F5XYZ        ${MARKUP}         1200Z\r\n`);

  await soon(async () => (await receive.innerText()).toLowerCase()).toContain(MARKUP);
  await page.getByRole('region', { name: 'Band map' }).getByText('F5XYZ').waitFor();
  expect(await page.locator('#planted, #PLANTED').count()).toBe(0);
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ note: MARKUP }]);
});

test('another web page in the same browser can neither read the log, add to it nor frame the hub', async () => {
  const hub = await startRoundup();
  const site = createServer((_, response) => response.end('Another site'));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => site.close().closeAllConnections());
  const url = `http://127.0.0.1:${(site.address() as AddressInfo).port}/`;
  const { page } = await openPage({ url } as RunningHub);

  const outcomes = await page.evaluate(async (hubUrl) => {
    const read = await fetch(`${hubUrl}api/qsos`).then(
      () => 'read',
      () => 'refused',
    );
    const body = '{"call": "K1ABC"}';
    await fetch(`${hubUrl}api/qsos`, { method: 'POST', mode: 'no-cors', body }).catch(() => {});
    const socket = await new Promise((resolve) =>
      Object.assign(new WebSocket(`${hubUrl.replace('http', 'ws')}ws/page`), {
        onopen: () => resolve('open'),
        onerror: () => resolve('refused'),
      }),
    );
    await new Promise((onload) =>
      document.body.append(
        Object.assign(document.createElement('iframe'), { src: hubUrl, onload }),
      ),
    );
    return [read, socket];
  }, hub.url);
  expect(outcomes).toEqual(['refused', 'refused']);
  expect(page.frames().map((frame) => frame.url())).not.toContain(hub.url);
  expect(await hub.api('GET', 'qsos')).toEqual([]);
});

import { setTimeout as delay } from 'node:timers/promises';
import { Hono } from 'hono';
import { turnBody } from '../../api/rotator.ts';
import { readAddress } from '../../core/address.ts';
import { messageOf } from '../../core/input-error.ts';
import type { Lamp } from '../../core/lamp.ts';
import { ROTATOR_LAMP } from '../../core/settings/rotator.ts';
import { onCompass, Rotctld } from '../../hardware/rotctld/rotctld.ts';
import { jsonBody } from '../http/json-body.ts';
import { Refusal } from '../refusal.ts';
import type { Service, Shack } from '../service.ts';

const POLL_EVERY_MS = 500;

export function startRotator({ office: { settings, logbook }, pages, lamps }: Shack): Service {
  let rotator: Rotctld | undefined;
  let connectedTo = '';
  let degrees: number | undefined;
  let orders: Promise<unknown> = Promise.resolve();
  const publish = pages.publish(() => ({ type: 'rotator', degrees }));

  const show = (heading: number | undefined, lamp: Lamp | undefined): void => {
    lamps.set(ROTATOR_LAMP, lamp);
    if (heading === degrees) return;
    degrees = heading;
    publish();
  };
  const poll = async (polled: Rotctld): Promise<void> => {
    const isInUse = (): boolean => rotator === polled;
    while (isInUse()) {
      try {
        const heading = onCompass(
          (await polled.azimuthDegrees()) + settings.current.rotator.offsetDegrees,
        );
        if (isInUse()) show(heading, { state: 'up', why: 'connected.' });
      } catch (error) {
        if (isInUse()) show(undefined, { state: 'failed', why: messageOf(error) });
      }
      await delay(POLL_EVERY_MS, undefined, { ref: false });
    }
  };
  const connect = async (wanted: string): Promise<void> => {
    if (wanted === connectedTo) return;
    const [before, address] = [rotator, readAddress(wanted)];
    connectedTo = wanted;
    rotator = address && new Rotctld(address);
    show(undefined, rotator && { state: 'connecting', why: 'connecting.' });
    if (rotator) void poll(rotator);
    await before?.close();
  };
  const follow = (): void => {
    const { enabled, address } = settings.current.rotator;
    void connect(enabled ? address : '');
  };
  settings.on('change', follow);
  follow();

  /** One after another, so that Stop is never overtaken by the turn before it. */
  const order = async (work: (connected: Rotctld) => Promise<void>): Promise<void> => {
    const connected = rotator;
    if (!connected) throw new Refusal('No rotator is set up (Shack, Rotator).');
    const done = orders.then(() => work(connected));
    orders = done.catch(() => {});
    await done.catch((error: unknown) => {
      throw new Refusal(`Rotator: ${messageOf(error)}`);
    });
  };

  const routes = new Hono()
    .get('/rotator', (context) => context.json({ degrees: degrees ?? null }))
    .put('/rotator', async (context) => {
      const wanted = await jsonBody(context, turnBody);
      if (logbook.isPractice) throw new Refusal('Practice does not turn the antenna.');
      await order((connected) =>
        connected.turnTo(wanted.degrees - settings.current.rotator.offsetDegrees),
      );
      return context.json(wanted);
    })
    .post('/rotator/stop', async (context) => {
      await order((connected) => connected.stop());
      return context.json({});
    });
  return {
    routes,
    close: () => {
      settings.off('change', follow);
      return connect('');
    },
  };
}

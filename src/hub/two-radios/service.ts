import { Hono } from 'hono';
import { focusBody } from '../../api/two-radios.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Service, Shack } from '../service.ts';
import { SwitchBox } from './switch-box.ts';
import { Switchboard } from './switchboard.ts';

export function startTwoRadios(shack: Shack): Service {
  const { office, pages } = shack;
  const switchboard = new Switchboard(shack);
  const box = new SwitchBox(shack, () => switchboard.focus);
  const follow = (): void => box.follow();
  switchboard.on(
    'change',
    pages.publish(() => ({ type: 'focus', focus: switchboard.focus })),
  );
  switchboard.on('change', follow);
  office.settings.on('change', follow);
  office.logbook.on('switched', follow);
  follow();
  return {
    routes: new Hono()
      .get('/focus', (context) => context.json(switchboard.focus))
      .put('/focus', async (context) => {
        switchboard.change(await jsonBody(context, focusBody));
        return context.json(switchboard.focus);
      }),
    close: () => {
      switchboard.close();
      return box.close();
    },
  };
}

import { type SettingsNow, stateAndSettings, withState } from '../../core/radio/state.ts';
import { isEmpty, isRecord, type Patch } from '../../core/settings/patch.ts';
import type { Settings } from '../../core/settings/settings.ts';
import type { RoutesAt } from '../server/routes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import type { Radio } from './radio.ts';

/** To a script and to a form, a radio's state is a part of its settings. */
export function settingsRoutes(
  settings: FollowedSettings,
  radios: readonly Radio[],
): RoutesAt<'settings'> {
  const now = (): SettingsNow => ({
    ...settings.current,
    radios: radios.map(({ index, state }) => withState(settings.current.radios[index]!, state)),
  });
  return {
    'GET settings': now,
    'PATCH settings': ({ body }) => {
      const { radios: said, ...others } = body;
      const sorted = radios.map(({ index }) =>
        stateAndSettings((typeof said === 'object' && said && Reflect.get(said, index)) || {}),
      );
      // All of it is checked before any is changed.
      const states = radios.map((radio) => radio.stateAfter(sorted[radio.index]!.state));
      const isState = isRecord(said) && sorted.every((one) => isEmpty(one.settings));
      const ofRadios = Array.isArray(said)
        ? said.map((one) => stateAndSettings(one).settings)
        : isRecord(said)
          ? Object.fromEntries(sorted.map((one, index) => [index, one.settings]))
          : said;
      if (!isState || !isEmpty(others))
        settings.change({ ...others, radios: ofRadios } as Patch<Settings>);
      for (const radio of radios)
        if (!isEmpty(sorted[radio.index]!.state)) radio.change(states[radio.index]!);
      return now();
    },
  };
}

import type { Patch } from '../../core/settings/patch.ts';
import type { Settings } from '../../core/settings/settings.ts';

/** A flag of `serve` that stands in for stored settings for one run. */
export interface SettingFlag {
  /** Such as `--rig <rigctld:host:port>`. */
  readonly usage: string;
  readonly help: string;
  /** Throws commander's `InvalidArgumentError` for a value that it cannot read. */
  overrides(value: string): Patch<Settings>;
}

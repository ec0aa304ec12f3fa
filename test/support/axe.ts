import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';

/** What axe finds serious or critical within a selector, by every rule or by just one. */
export async function seriousFaultsIn(page: Page, within: string, onlyRule?: string) {
  // Loading axe anew for each look would take longer than the looking.
  const axeSource = (await page.evaluate(`'axe' in window`)) ? ';' : undefined;
  const axe = new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] });
  if (onlyRule) axe.withRules(onlyRule);
  const { violations } = await axe.include(within).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

import { requestPanel } from '../desk/panel-requests.ts';
import type { Binding } from '../keys/binding.ts';
import { STATIONS_PANEL, useSharing } from './sharing-store.ts';

const goTo = (wanted: 'chat' | 'operator') => (): void => {
  requestPanel(STATIONS_PANEL);
  useSharing.setState({ wanted });
};

export const SHARING_BINDINGS: readonly Binding[] = [
  { id: 'operator', keys: ['Ctrl+O'], does: 'Change the operator', run: goTo('operator') },
  { id: 'chat', keys: ['Ctrl+E'], does: 'Write to the other stations', run: goTo('chat') },
];

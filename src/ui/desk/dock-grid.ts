import { Orientation, type SerializedDockview } from 'dockview-react';
import {
  type Area,
  isEntryPanel,
  type Place,
  placesOf,
  withPlaces,
} from '../../core/desk/layout.ts';
import { remPxNow } from '../controls/use-rem.ts';
import { panelNamed } from './panels.tsx';

type GridNode = SerializedDockview['grid']['root'];

export const LEAST_PANEL_PX = 40;

interface Box {
  readonly width: number;
  readonly height: number;
}

/** Our layout in dockview's terms. A place whose panels are all away stays in the grid, unseen. */
export function gridOf(
  columns: readonly Area[],
  away: ReadonlySet<string>,
  box: Box,
): SerializedDockview {
  const present = ({ panels }: Place): string[] => panels.filter((id) => !away.has(id));
  const isSeen = (area: Area): boolean =>
    placesOf([area]).some((place) => present(place).length > 0);
  const panels: SerializedDockview['panels'] = {};

  const leafOf = (place: Place): GridNode => {
    const views = isSeen(place) ? present(place) : [...place.panels];
    for (const id of views) {
      const title = `${panelNamed(id)?.title} panel`;
      const leastWidthPx = (isSeen(place) ? (panelNamed(id)?.leastWidth ?? 0) : 0) * remPxNow();
      const minimumWidth = isEntryPanel(id)
        ? 480
        : Math.max(120, Math.min(leastWidthPx, box.width / 3));
      panels[id] = {
        id,
        title,
        contentComponent: 'panel',
        minimumHeight: LEAST_PANEL_PX,
        minimumWidth,
      };
    }
    const activeView = views.find((id) => id === place.front) ?? views[0];
    return { type: 'leaf', data: { id: `place-${views[0]}`, views, activeView } };
  };
  const nodesOf = (areas: readonly Area[], alongPx: number, acrossPx: number): GridNode[] => {
    const sharing = areas.some(isSeen) ? areas.filter(isSeen) : areas;
    const whole = sharing.reduce((sum, { share }) => sum + share, 0);
    return areas.map((area) => {
      const size = Math.round((alongPx * area.share) / whole);
      const node: GridNode =
        'areas' in area
          ? { type: 'branch', data: nodesOf(area.areas, acrossPx, size) }
          : leafOf(area);
      return { ...node, size, visible: isSeen(area) };
    });
  };

  const data = nodesOf(columns, box.width, box.height);
  const root: GridNode = { type: 'branch', data, size: box.height };
  const { width, height } = box;
  return { grid: { root, width, height, orientation: Orientation.HORIZONTAL }, panels };
}

/** The columns as they now stand. A tab that is away rejoins those that it was with `before`. */
export function columnsOf({ grid, panels }: SerializedDockview, before: readonly Area[]): Area[] {
  const areaOf = ({ data, size }: GridNode): Area => {
    const share = Math.max(1, Math.round(size ?? 1));
    return Array.isArray(data)
      ? { share, areas: data.map(areaOf) }
      : { share, panels: data.views, front: data.activeView };
  };
  const root = areaOf(grid.root);
  const columns =
    'areas' in root && grid.orientation === Orientation.HORIZONTAL ? root.areas : [root];
  const formerTabs = placesOf(before).map((place) => place.panels);
  return withPlaces(columns, (place) => {
    const rejoining = formerTabs
      .filter((tabs) => place.panels.includes(tabs.find((id) => id in panels) ?? ''))
      .flatMap((tabs) => tabs.filter((id) => !(id in panels)));
    return { ...place, panels: [...place.panels, ...rejoining] };
  });
}

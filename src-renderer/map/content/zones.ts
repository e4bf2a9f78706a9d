import { LEVEL_IDS } from '$model/levels';
import { type Content, emptyContent, type Scene } from './content';

/** The combined outlines of all antennas, at the chosen level. */
export function zones({ app, toMap }: Scene): Content {
  const { value, stale } = app.results.zones;
  const shapes = LEVEL_IDS.filter((id) => value?.[id].length).map((id) => ({
    points: value![id].map((rings) => rings.map((ring) => ring.map(toMap))),
    className: `map-zone level-${id} ${stale ? 'stale' : ''} ${app.view.layers.heat ? 'hollow' : ''}`,
  }));
  return { ...emptyContent(), shapes };
}

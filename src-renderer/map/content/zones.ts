import { LEVEL_IDS } from '$model/results/levels';
import { type Content, emptyContent, type MapScene } from './content';

/** The combined outlines of all antennas, at the chosen level. */
export function zones({ app, ringToMap }: MapScene): Content {
  const { value, stale } = app.results.zones;
  const shapes = LEVEL_IDS.filter((id) => value?.[id].length).map((id) => ({
    points: value![id].map((rings) => rings.map(ringToMap)),
    className: `map-zone level-${id} ${stale ? 'stale' : ''} ${value!.isRough ? 'rough' : ''} ${app.view.layers.heat ? 'hollow' : ''}`,
  }));
  const { zonesBefore } = app.results;
  if (zonesBefore.value?.public.length)
    shapes.push({
      points: zonesBefore.value.public.map((rings) => rings.map(ringToMap)),
      className: `map-before ${zonesBefore.stale ? 'stale' : ''}`,
    });
  return { ...emptyContent(), shapes };
}

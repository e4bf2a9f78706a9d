import { along, type Point, ringAroundCircle } from '$model/geometry/geometry';
import { formatKeepOut } from '$model/quantities/format';
import { LEVELS } from '$model/results/levels';
import { antennasOf, centreOf } from '$model/site/site';
import { EXPOSURE_CLASSES } from '$model/site/standard';
import { type Content, emptyContent, type MapScene } from './content';

/** A smaller circle, in pixels of radius, has no room for its label. */
const SMALLEST_LABELLED = 22;
/** With more antennas than this, only the selected one's circles are labelled. */
const MOST_LABELLED = 4;

/** Each antenna's two keep-out circles, true to scale. */
export function circles({ app, site, toMap, metresPerPixel }: MapScene): Content {
  const { results, editor, session, view } = app;
  const content = emptyContent();
  if (!view.showsCircles(site)) return content;
  const antennas = antennasOf(site);
  for (const exposureClass of EXPOSURE_CLASSES) {
    for (const { mast, antenna } of antennas) {
      const radiusM = results.antenna(antenna.id)?.radiiM?.[exposureClass];
      if (!radiusM) continue;
      const centre = centreOf(mast, antenna).slice(0, 2) as Point;
      const className = `level-${exposureClass}`;
      content.shapes.push({
        points: [[ringAroundCircle(centre, radiusM).map(toMap)]],
        className: `map-circle ${className} ${results.assessment.stale && !editor.isPreviewing ? 'stale' : ''}`,
      });
      const selected = antenna.id === editor.selectedId;
      if (radiusM / metresPerPixel < SMALLEST_LABELLED || !(selected || antennas.length <= MOST_LABELLED)) continue;
      const isPublic = exposureClass === 'public';
      content.labels[selected ? 'unshift' : 'push']({
        at: toMap(along(centre, isPublic ? 0 : 180, radiusM)),
        text: `${LEVELS[exposureClass].short} ${formatKeepOut(radiusM, session.units)}`,
        className,
        sides: isPublic ? ['above', 'below'] : ['below', 'above'],
      });
    }
  }
  return content;
}

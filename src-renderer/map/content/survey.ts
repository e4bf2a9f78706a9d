import type { Building } from '$model/site/surroundings';
import { formatMeasured } from '$model/site/survey';
import { setRoofAccess, toCentimetres } from '../../state/actions';
import { locate } from '../../state/parts';
import { type Content, dragging, emptyContent, type MapScene } from './content';

/** What was found on the site: meter readings beside their predictions, and the ways onto roofs. */
export function survey(scene: MapScene): Content {
  const { app, site, toMap } = scene;
  const content = emptyContent();
  site.readings?.forEach((reading, i) => {
    const { id, name, eastM, northM } = reading;
    const compared = app.results.assessment.value?.readings.find((each) => each.reading.id === id);
    const [at, className] = [toMap([eastM, northM]), compared?.finding === 'far above' ? 'unknown' : ''];
    const ondrag = dragging(scene, `Move ${name}`, (draft, to) =>
      Object.assign(draft.readings![i]!, toCentimetres(to)),
    );
    content.handles.push({ id, at, name, className: `reading ${className}`, sizePx: 12, ondrag });
    const text = `${name}: ${formatMeasured(reading)}${compared ? `, ${formatMeasured({ ...compared.predicted, unit: reading.unit }).replace(/ \p{L}{6,}$/u, '')} predicted` : ''}`;
    content.labels.push({ at, text, className, sides: ['right', 'left', 'below', 'above'], gapPx: 8 });
  });
  for (const { id, name, wayInM } of site.buildings) {
    if (!wayInM) continue;
    const ondrag = dragging(scene, `Move the roof access of ${name}`, (draft, to) => {
      const { eastM, northM } = toCentimetres(to);
      setRoofAccess(locate(draft, id)!.part as Building, [eastM, northM]);
    });
    content.handles.push({
      id,
      at: toMap(wayInM),
      name: `Roof access of ${name}`,
      className: 'way-in',
      sizePx: 14,
      rank: 6,
      ondrag,
    });
    content.labels.push({ at: toMap(wayInM), text: 'Roof access', sides: ['right', 'left'], gapPx: 9 });
  }
  return content;
}

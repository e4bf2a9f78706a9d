import { formatLength, formatPercent } from '../../model/quantities/format';
import { resultText } from '../../model/results/verdict-text';
import { SCENARIOS } from '../../model/site/scenarios';
import { antennasOf, type Site } from '../../model/site/site';
import { type Compared, formatMeasured } from '../../model/site/survey';
import { across, type Content, figure, paragraph, space, stack, table, type TableCell } from '../drawing/flow';
import { prose, SMALL } from '../drawing/letterhead';
import { picture } from '../drawing/picture';
import { ALERT } from '../drawing/shapes';
import type { Report } from '../report';
import { areasThatMatter, columnsOf, resultCell } from '../tables';
import { TABLE_SIZE } from './method';

// What the evaluation sets beside its own figures: the other state of the site, and the survey.

export function comparison(report: Report): Content | undefined {
  const { scenarios } = report.verdict();
  const isAnyOnAir = report.scene.sources.some(({ carrier }) => carrier.transmitter.status !== 'proposed');
  if (!scenarios || !isAnyOnAir) return undefined;
  const rows = areasThatMatter(report.verdict()).map(({ id, title, proposalShare }) => [
    title,
    ...SCENARIOS.map((state) => scenarios[state].areas.find((area) => area.id === id)!).map((area) =>
      resultCell(area, resultText(area)),
    ),
    formatPercent(proposalShare!),
  ]);
  return stack(
    prose(
      "Each figure is a share of the area's applicable limit. The proposal's share is its part of the exposure at the worst spot, once it is built. The drawings show whatever may be on in either state.",
    ),
    table(columnsOf(['Area'], ['As it stands', 'As proposed', "The proposal's share"]), rows, TABLE_SIZE),
  );
}

const FINDINGS: Record<Compared['finding'], TableCell> = {
  background: 'background',
  below: 'Not higher',
  above: { text: 'A little higher', bold: true },
  'far above': { text: 'MUCH HIGHER', bold: true, colour: ALERT },
};

function nameOf(site: Site, targetId: string): string | undefined {
  const parts = [
    ...site.masts,
    ...antennasOf(site).map(({ antenna }) => antenna),
    ...site.buildings,
    ...site.places,
    ...site.fences,
  ];
  return parts.find(({ id }) => id === targetId)?.name;
}

export function survey({ site, scene: { readings }, options: { units } }: Report): Content | undefined {
  const { photos = [] } = site;
  if (readings.length + photos.length === 0) return undefined;
  const rows = readings.map(({ reading, predicted, finding }) => [
    reading.name,
    ...[reading.eastM, reading.northM, reading.upM].map((metres) => formatLength(metres, units, 1)),
    formatMeasured(reading),
    formatMeasured(predicted),
    FINDINGS[finding],
  ]);
  const listing = [
    prose(
      'The prediction is for the site as it stands, at full power and with reflection, so a reading is expected to be lower. A low reading changes no result.',
    ),
    table(
      [...columnsOf(['Reading'], ['East', 'North', 'Height', 'Measured', 'Predicted']), { title: 'Finding' }],
      rows,
      TABLE_SIZE,
    ),
    space(10),
  ];
  const framed = photos.map(({ image, caption, targetId }, i) =>
    stack(
      figure(170, (frame) => [picture(image, frame, 'left')]),
      space(3),
      paragraph([`Photo ${i + 1}`, nameOf(site, targetId), caption].filter(Boolean).join(' · '), SMALL),
    ),
  );
  return stack(...(rows.length > 0 ? listing : []), across(2, framed));
}

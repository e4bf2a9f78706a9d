import { cached } from '../../model/app/cache';
import { sum } from '../../model/geometry/geometry';
import { formatBand, formatLength, formatPower, listed, plural } from '../../model/quantities/format';
import { FREE_SPACE_OHMS } from '../../model/quantities/units';
import { densityIn } from '../../model/results/term-tables';
import { densityUnitOf, EXPOSURE_CLASSES } from '../../model/site/standard';
import { formatField } from '../../model/site/survey';
import { type Content, space, stack, table } from '../drawing/flow';
import { lead, prose } from '../drawing/letterhead';
import type { Report } from '../report';
import { columnsOf } from '../tables';
import { hostsOf, ownMasts } from './findings';
import { TABLE_SIZE } from './method';

function description({ site, scene, options: { units } }: Report): string {
  const own = scene.mountedAntennas.filter(({ mast }) => !mast.neighbour);
  const carriers = own.flatMap((each) => each.carriers).filter(({ transmitter }) => transmitter.status !== 'removed');
  const transmitters = own.flatMap(({ antenna }) => antenna.transmitters).filter(({ status }) => status !== 'removed');
  if (own.length === 0) return 'The site has no antenna of its own.';
  const heights = own.map(({ mast, centre }) => centre[2] - (mast.groundM ?? 0));
  const range = [
    ...new Set([Math.min(...heights), Math.max(...heights)].map((metres) => formatLength(metres, units, 1))),
  ];
  const hosts = hostsOf(site).map(({ name }) => name);
  const operators = [...new Set(transmitters.map(({ operator }) => operator).filter(Boolean))];
  const proposed = transmitters.filter(({ status }) => status === 'proposed').length;
  const others = site.buildings.length - hosts.length;
  return [
    `The site has ${plural(own.length, 'antenna')} on ${plural(ownMasts(site).length, 'structure')}${hosts.length > 0 ? ` at ${listed(hosts, 3)}` : ''}, centred ${range.join(' to ')} above the ground.`,
    `${own.length > 1 ? 'They carry' : 'It carries'} ${plural(transmitters.length, 'transmitter')}${operators.length > 0 ? ` of ${listed(operators, 6)}` : ''}, with a mean power of ${formatPower(sum(carriers.map(({ feedW }) => feedW)))} into the antennas.`,
    proposed > 0 &&
      (proposed === transmitters.length
        ? 'None is on the air yet.'
        : `Of these, ${proposed} ${proposed > 1 ? 'are' : 'is'} proposed.`),
    others > 0 &&
      `${plural(others, 'nearby building')} ${others > 1 ? 'are' : 'is'} assessed, on the roof and on every floor.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The site in a paragraph, and the limits at its frequencies. Bands with the same limits share a row. */
export function siteAndLimits(report: Report): Content {
  const { site, scene } = report;
  const unit = densityUnitOf(site);
  const rows = new Map<string, { bands: Set<string>; limits: number[] }>();
  for (const { carrier } of scene.sources.toSorted(
    (a, b) => a.carrier.transmitter.frequencyMhz - b.carrier.transmitter.frequencyMhz,
  )) {
    const limits = EXPOSURE_CLASSES.map((each) => carrier.limits[each].limitWm2);
    cached(rows, String(limits), () => ({ bands: new Set<string>(), limits })).bands.add(
      formatBand(carrier.transmitter),
    );
  }
  const cells = [...rows.values()].map(({ bands, limits }) => [
    listed([...bands], 4),
    ...limits.flatMap((wm2) => [densityIn(wm2, unit), formatField(Math.sqrt(FREE_SPACE_OHMS * wm2))]),
  ]);
  return stack(
    prose(description(report)),
    lead(
      `The limits are those of ${scene.rules.standard.source}. The public (uncontrolled) limit applies wherever access is not restricted to trained workers, who have the occupational (controlled) limit. Each transmitter counts as a share of its own limit, and the shares add.`,
    ),
    table(
      columnsOf(['Frequency'], [`Public (${unit})`, 'As a field', `Occupational (${unit})`, 'As a field']),
      cells,
      TABLE_SIZE,
    ),
    space(8),
  );
}

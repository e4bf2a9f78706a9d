import { formatPosition } from '../../model/geometry/coordinates';
import { formatLength, formatPercent, listed, plural } from '../../model/quantities/format';
import { BASIS_NAMES, densityIn, totalDensityWm2 } from '../../model/results/term-tables';
import {
  type AreaResult,
  awaitsMeasures,
  classOf,
  type Determination,
  determinationOf,
  failingAreas,
  ratioIn,
  worstArea,
} from '../../model/results/verdict';
import { detailsOf, headline, whatOf, whereIn } from '../../model/results/verdict-text';
import { measuresOf } from '../../model/site/measures';
import type { Mast, Site } from '../../model/site/site';
import { densityUnitOf, standardName } from '../../model/site/standard';
import { BRACKET_M, type Building, distanceToBuildingM } from '../../model/site/surroundings';
import { bullets, type Content, heading, paragraph, space, stack, table } from '../drawing/flow';
import { BODY, facts, panel, SMALL } from '../drawing/letterhead';
import type { Report } from '../report';
import { coloursOf, columnsOf, resultCell } from '../tables';
import { TABLE_SIZE } from './method';

// Page 1 of an evaluation.

const DETERMINATIONS: Record<Determination, string> = {
  compliant: 'The site complies',
  'with measures': 'The site will comply with measures',
  over: 'The site does not comply',
  'may be over': 'Compliance cannot be determined',
  incomplete: 'Compliance cannot be determined',
};
const MOST_MEASURES = 6;

export function ownMasts({ masts }: Site): Mast[] {
  return masts.filter(({ neighbour }) => !neighbour);
}

function fromMastsM(site: Site, building: Building): number {
  return Math.min(...ownMasts(site).map(({ eastM, northM }) => distanceToBuildingM(building, [eastM, northM])));
}

export function hostsOf(site: Site): Building[] {
  return site.buildings.filter((building) => fromMastsM(site, building) <= BRACKET_M);
}

/** The areas that a reader asks about first, each with what it stands for. */
export function keyAreas({ site, verdict, options: { units } }: Report): [role: string, area: AreaResult][] {
  const open = verdict()
    .areas.filter(({ access }) => access !== 'none')
    .sort((a, b) => ratioIn(b) - ratioIn(a));
  const hosts = hostsOf(site).map(({ id }) => id);
  const [nearest] = site.buildings
    .filter(({ id }) => !hosts.includes(id) && open.some(({ surfaceId }) => surfaceId === id))
    .map((building) => ({ id: building.id, apartM: fromMastsM(site, building) }))
    .sort((a, b) => a.apartM - b.apartM);
  const roles: [string, (area: AreaResult) => boolean][] = [
    ['On the ground', ({ kind }) => kind === 'ground'],
    [
      `Nearest building, ${formatLength(nearest?.apartM ?? 0, units, 0)} away`,
      ({ surfaceId }) => surfaceId === nearest?.id,
    ],
    ['Under the antennas', ({ kind, surfaceId }) => kind === 'inside' && hosts.includes(surfaceId)],
    ['On the roof', ({ kind, surfaceId }) => kind === 'foot' || (kind === 'roof' && hosts.includes(surfaceId))],
  ];
  const found = roles.flatMap(([role, is]): [string, AreaResult][] => {
    const area = open.find(is);
    return area ? [[role, area]] : [];
  });
  const worst = worstArea(verdict());
  return found.some(([, area]) => area === worst) ? found : [...found, ['Highest of all', worst]];
}

function highestFigures(report: Report): Content {
  const { site, verdict, options } = report;
  const [unit, atLeast] = [densityUnitOf(site), verdict().gaps > 0 ? '≥ ' : ''];
  const shown = [
    ...keyAreas(report).map(([role, area]) => ({ role, area, of: report })),
    ...(awaitsMeasures(verdict())
      ? [{ role: 'With the measures', area: worstArea(report.installed().verdict()), of: report.installed() }]
      : []),
  ];
  const rows = shown.map(({ role, area, of }) => [
    { text: role, bold: true },
    [area.title === 'Ground' ? '' : area.title, whereIn(site, area, options.units)].filter(Boolean).join(', '),
    atLeast + densityIn(totalDensityWm2(of.calculation(area)), unit),
    {
      text: `${atLeast}${formatPercent(ratioIn(area))} of ${classOf(area.access)}${area.basis === 'local' ? '*' : ''}`,
      bold: true,
    },
    resultCell(area),
  ]);
  const ambient = report.scene.rules.ambient.public;
  const notes = [
    'For a person standing there, with every transmitter at the power listed under Equipment.',
    ambient > 0 && `Each share includes an ambient level of ${formatPercent(ambient)} of the public limit.`,
    shown.some(({ area }) => area.basis === 'local') && `* This is ${BASIS_NAMES.local}.`,
  ];
  const columns = [...columnsOf(['', 'Where'], [`Density (${unit})`, 'Share of the limit']), { title: 'Result' }];
  return stack(table(columns, rows, TABLE_SIZE), space(3), paragraph(notes.filter(Boolean).join(' '), SMALL));
}

function measureLines(report: Report): string[] {
  const [verdict, { site, options }] = [report.verdict(), report];
  const titles = (areas: AreaResult[]): string =>
    listed(
      areas.map(({ title }) => title),
      4,
    );
  const proposed = measuresOf(site, options.units).map(({ text }) => text);
  const unmet = verdict.compliantWithMeasures ? [] : failingAreas(verdict);
  const today = failingAreas(verdict.scenarios?.existing ?? verdict).map(({ id }) => id);
  const [now, later] = [true, false].map((is) => unmet.filter(({ id }) => today.includes(id) === is)) as [
    AreaResult[],
    AreaResult[],
  ];
  const restricted = verdict.areas.filter(
    ({ access, publicRatio, status }) => access !== 'public' && publicRatio > 1 && status !== 'over',
  );
  const { signs } = verdict.gaps > 0 ? { signs: [] } : report.maintenance();
  const seeOptions = verdict.gaps > 0 ? '' : 'Options are under Measures.';
  return [
    ...proposed.slice(0, MOST_MEASURES),
    proposed.length > MOST_MEASURES &&
      `Install the ${plural(proposed.length - MOST_MEASURES, 'other measure')} under Measures.`,
    now.length > 0 && `Keep people out of the zones that exceed the limit (${titles(now)}). ${seeOptions}`,
    later.length > 0 &&
      `Do not switch on the proposal until it is changed, or people are kept from where it exceeds the limit (${titles(later)}). ${seeOptions}`,
    verdict.doubts.length > 0 && `Resolve ${whatOf(verdict.doubts, 2)} before relying on any figure.`,
    restricted.length > 0 && `Keep the access restrictions in place (${titles(restricted)}).`,
    signs.length > 0 && `Put up the ${signs.length > 1 ? `${signs.length} signs` : 'sign'} listed under Measures.`,
    site.masts.length > 0 && 'Work at an antenna needs a power-down and a permit.',
    'Repeat this evaluation if an antenna, a power, a building or the access to one changes.',
  ].filter((line) => line !== false);
}

export function findings(report: Report): Content {
  const { site, options } = report;
  const verdict = report.verdict();
  const [ink, tint] = coloursOf(verdict);
  const isOfProposal = verdict.scenarios !== undefined && (verdict.compliant || verdict.scenarios.existing.compliant);
  const details = [`${headline(verdict)}.`, ...detailsOf(site, verdict, options.units)];
  return stack(
    facts([
      ['Client', site.client],
      ['Address', site.address],
      ['Position', `${formatPosition(site)} (WGS 84)`],
      ['Standard', standardName(site)],
      ['Author', [site.author, site.drawingRevision && `revision ${site.drawingRevision}`].filter(Boolean).join(', ')],
    ]),
    heading('Determination', 12),
    panel(
      ink,
      tint,
      stack(
        paragraph(`${DETERMINATIONS[determinationOf(verdict)]}${isOfProposal ? ', as proposed' : ''}`, {
          size: 13,
          bold: true,
          colour: ink,
        }),
        paragraph(details.join(' '), BODY),
      ),
    ),
    ...(report.scene.sources.length > 0 ? [heading('Highest exposure', 12), highestFigures(report)] : []),
    heading('Required measures', 12),
    bullets(measureLines(report), BODY),
  );
}

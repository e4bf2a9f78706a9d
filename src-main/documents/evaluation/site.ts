import { radiatorsOf } from '../../engine/field';
import { spotAt } from '../../engine/spot';
import { fixesFor } from '../../engine/verdict/fixes';
import { surfaceReflectionOf } from '../../engine/zones/zones';
import { highestStepText } from '../../model/climb';
import { formatPosition } from '../../model/coordinates';
import { ANTENNA_TYPE_NAMES } from '../../model/equipment';
import { formatPercent, listed, plural } from '../../model/format';
import { byOperator } from '../../model/shares';
import { MODEL_NAMES, transmittersOf } from '../../model/site';
import { standardName } from '../../model/standard';
import { type AreaResult, classOf, headline, ratioIn, RESPONSIBLE_FROM, worstArea } from '../../model/verdict';
import { bullets, type Content, heading, paragraph, space, stack, table } from '../drawing/flow';
import { BODY, letterhead, panel, prose } from '../drawing/letterhead';
import type { Drawing } from '../drawing/shapes';
import { noteLines, type Report } from '../report';
import { antennaTable, areaTable, columnsOf, signTable, transmitterTable, VERDICT_COLOURS } from '../tables';
import { distanceTable, formula, radioTable, TABLE_SIZE, workedExample } from './method';
import { signature } from './signature';

/** Shares and remedies are worked out for so many of the worst areas. */
const MOST_DETAILED = 3;

function failing({ verdict }: Report): AreaResult[] {
  return verdict()
    .areas.filter((area) => ratioIn(area) > 1)
    .sort((a, b) => ratioIn(b) - ratioIn(a));
}

function shares(report: Report): Content {
  const { site } = report;
  const areas = failing(report).length > 0 ? failing(report).slice(0, MOST_DETAILED) : [worstArea(report.verdict())];
  const rows = areas.flatMap(({ name, access, worstAt }) => {
    const spot = spotAt(radiatorsOf(site), [worstAt.eastM, worstAt.northM, worstAt.upM], surfaceReflectionOf(site));
    return byOperator(spot.shares, classOf(access)).map(({ operator, ratio, shares: own }) => [
      name,
      operator,
      own[0]!.transmitter,
      formatPercent(ratio),
      ratio > RESPONSIBLE_FROM ? 'yes' : 'no',
    ]);
  });
  return stack(
    prose(
      'At the worst spot, as a share of the limit that holds there. Where that limit is passed, each operator above 5 % shares the duty to put it right.',
    ),
    table(columnsOf(['Area', 'Operator', 'Largest transmitter'], ['Share', 'Over 5 %']), rows, TABLE_SIZE),
  );
}

function measures(report: Report): Content {
  const {
    site,
    options: { units },
  } = report;
  if (report.verdict().gaps > 0)
    return prose('The measures cannot be settled until every transmitter can be computed.');
  const over = failing(report);
  const remedies = over.slice(0, MOST_DETAILED).map(({ id, name }) => {
    const fixes = fixesFor({ site, areaId: id, units }).map(({ title, details }) => `${title}. ${details.join(' ')}`);
    const lead =
      fixes.length > 0
        ? `Any one of these brings ${name} within its limit:`
        : `No change of this site's own heights, powers or fences was found for ${name}. People must be kept out of it.`;
    return stack(prose(lead), bullets(fixes, BODY), space(4));
  });
  const rest = over.slice(MOST_DETAILED).map(({ name }) => name);
  const { masts } = report.maintenance();
  const steps = masts.map(({ mastId, highestStepM }) => [
    site.masts.find(({ id }) => id === mastId)!.name,
    highestStepText(highestStepM.occupational, units),
    highestStepText(highestStepM.public, units),
  ]);
  return stack(
    ...remedies,
    ...(rest.length > 0 ? [prose(`Also over, and in need of measures: ${listed(rest, 20)}.`)] : []),
    prose('Each mast may be climbed at full power as follows. Going higher needs a power-down and a permit.'),
    table(columnsOf(['Mast', 'Trained workers', 'Anyone else'], []), steps, TABLE_SIZE),
    space(8),
    signTable(report, TABLE_SIZE),
  );
}

function method(report: Report): Content {
  const {
    site,
    antennas,
    options: { units },
  } = report;
  const fed = antennas.filter(({ antenna }) => antenna.transmitters.length > 0);
  const [strongest] = fed
    .flatMap(({ antenna, result }) => result.workings.map((working) => ({ antenna, working })))
    .sort((a, b) => b.working.radiiM.public - a.working.radiiM.public);
  const model =
    site.model === 'circle'
      ? 'The results by area take every antenna at its peak gain in every direction, from its centre.'
      : "The results by area use each antenna's pattern, aim and size. Close to an antenna they follow a near-field model that was checked against NEC-2; dishes follow the Bulletin's aperture regions.";
  const rows = fed.map(({ antenna, result }) => ({
    name: antenna.name,
    description: antenna.model || ANTENNA_TYPE_NAMES[antenna.type],
    gainsDbi: result.workings.map(({ gainDbi }) => gainDbi),
    radiiM: result.radiiM,
  }));
  const example = strongest && [
    heading(`Calculation for ${strongest.antenna.name}`, 10),
    workedExample(
      strongest.antenna.transmitters.find(({ id }) => id === strongest.working.transmitterId)!,
      strongest.working,
      strongest.antenna.name,
      site.reflection,
      units,
    ),
  ];
  return stack(
    formula(site),
    prose(`${model} All the site's transmitters are added at each point.`),
    ...(example ?? []),
    heading('Distances by antenna', 10),
    distanceTable(rows, units),
  );
}

function assumptions({ site, assessment: { exemption } }: Report): string[] {
  const neighbours = [...new Set(site.masts.flatMap(({ neighbour }) => neighbour ?? []))];
  return [
    `A person is 2 m tall, and is judged by ${site.averaging === 'peak' ? 'the peak from foot to head' : 'the average over the body, where the standard allows it'}.`,
    `The reflection factor is ${surfaceReflectionOf(site)} for people on surfaces, and ${site.reflection} elsewhere.`,
    'The ground is level. Buildings and masts neither shield nor focus the field. Only the ground, the roofs and the places listed were assessed.',
    neighbours.length > 0
      ? `The transmitters of ${listed(neighbours, 20)} are included. No other is.`
      : 'No transmitter is included but those listed.',
    ...(exemption
      ? [
          `The FCC exemption from routine evaluation ${exemption.applies ? 'applies' : 'does not apply'}: ${exemption.reason}.`,
        ]
      : []),
    ...site.notes.split('\n').filter(Boolean),
  ];
}

function conclusion(report: Report): string {
  const { site } = report;
  const { status, gaps } = report.verdict();
  if (status === 'over')
    return `The site does not comply with ${standardName(site)} as it stands. The limit is passed in ${plural(failing(report).length, 'area')} that people can reach: ${listed(
      failing(report).map(({ name }) => name),
      12,
    )}.`;
  if (status === 'incomplete')
    return `No conclusion can be drawn, as ${gaps > 0 ? 'inputs are missing or cannot be computed, as listed above' : 'the site has no transmitter'}.`;
  const caveat =
    site.omittedNeighbours.length > 0
      ? ` This is without the transmitters of ${listed(site.omittedNeighbours, 12)}, which could change it.`
      : '';
  return `On the ground, the roofs and the places listed, the computed exposure is within the limits of ${standardName(site)} for those who can get there.${caveat} It holds while access stays as stated, and does not extend to climbing a mast.`;
}

export function siteEvaluation(report: Report): Drawing {
  const { site, options } = report;
  const verdict = report.verdict();
  const [ink, tint] = VERDICT_COLOURS[verdict.status];
  const transmitters = transmittersOf(site).map(({ transmitter }) => transmitter);
  const radios = new Map(transmitters.flatMap(({ radio }) => (radio ? [[JSON.stringify(radio), radio] as const] : [])));
  const facts = [
    ['Position', `${formatPosition(site)} (WGS 84)`],
    ['Standard', standardName(site)],
    ['Model', MODEL_NAMES[site.model]],
    ['Author', site.author],
    ['Revision', site.drawingRevision],
  ];
  const results: [string, Content][] = [
    ['Results by area', areaTable(report, TABLE_SIZE)],
    ['Shares by operator', shares(report)],
    ['Measures', measures(report)],
    [
      'Equipment',
      stack(
        ...[...radios.values()].map(radioTable),
        antennaTable(report, 7.5),
        space(8),
        transmitterTable(report, 7.5),
      ),
    ],
    ['Method', method(report)],
  ];
  const sections: [string, Content][] = [
    ...(transmitters.length > 0 ? results : []),
    ['Warnings, estimates and assumptions', bullets([...noteLines(report), ...assumptions(report)], BODY)],
    ['Conclusion', prose(conclusion(report))],
  ];
  const content = stack(
    panel(ink, tint, paragraph(`${headline(site, verdict, options.units)}.`, { size: 11, bold: true, colour: ink })),
    space(8),
    table(
      columnsOf(['', ''], []),
      facts.filter(([, value]) => value),
      TABLE_SIZE,
    ),
    ...sections.flatMap(([title, section], i) => [heading(`${i + 1}. ${title}`, 12), section]),
    signature(site.author),
  );
  return letterhead('RF exposure (MPE) evaluation', site.name, options.paper, 50, content);
}

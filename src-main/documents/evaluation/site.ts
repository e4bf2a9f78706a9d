import { withoutRepeats } from '../../engine/scene/notes';
import { spotIn } from '../../engine/spot';
import { fixesFor } from '../../engine/verdict/fixes';
import { highestStepText } from '../../model/climb';
import { formatPosition } from '../../model/coordinates';
import { ANTENNA_TYPE_NAMES } from '../../model/equipment';
import { figures, formatPercent, listed, plural } from '../../model/format';
import { noteLines as linesOf, noteSentence } from '../../model/note';
import { byOperator } from '../../model/shares';
import { MODEL_NAMES, type Site, transmittersOf } from '../../model/site';
import { standardName } from '../../model/standard';
import { spacingText } from '../../model/terrain/terrain';
import { classOf, failingAreas, headline, mayBeOver, RESPONSIBLE_FROM, whatOf, worstArea } from '../../model/verdict';
import { bullets, type Content, heading, paragraph, space, stack, table } from '../drawing/flow';
import { BODY, letterhead, panel, prose } from '../drawing/letterhead';
import type { Drawing } from '../drawing/shapes';
import { noteLines, type Report } from '../report';
import { antennaTable, areaTable, columnsOf, signTable, transmitterTable, VERDICT_COLOURS } from '../tables';
import { antennaConditions, comparisonText } from './conditions';
import { distanceTable, formula, radioTable, TABLE_SIZE, workedExample } from './method';
import { signature } from './signature';

/** Shares and remedies are worked out for so many of the worst areas. */
const MOST_DETAILED = 3;

function shares({ scene, verdict }: Report): Content {
  const failing = failingAreas(verdict());
  const areas = failing.length > 0 ? failing.slice(0, MOST_DETAILED) : [worstArea(verdict())];
  const rows = areas.flatMap(({ id, name, access, worstAt, scenario }) => {
    const spot = spotIn(scene, { areaId: id, scenario, at: [worstAt.eastM, worstAt.northM, worstAt.upM] });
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

async function measures(report: Report): Promise<Content> {
  const {
    site,
    options: { units },
  } = report;
  if (report.verdict().gaps > 0)
    return prose('The measures cannot be settled until every transmitter can be computed.');
  const over = failingAreas(report.verdict());
  const remedies = over.slice(0, MOST_DETAILED).map(async ({ id, name }) => {
    const found = await fixesFor({ site, areaId: id, units }, report.verdict());
    const fixes = found.map(({ title, details }) => `${title}. ${details.join(' ')}`);
    const lead =
      fixes.length > 0
        ? `${name}: any one of these brings it within its limit.`
        : `${name}: no change of this site's own heights, aims, powers or fences was found that does. People must be kept out of it.`;
    return stack(prose(lead), bullets(fixes, BODY), space(4));
  });
  const rest = over.slice(MOST_DETAILED).map(({ name }) => name);
  const { masts } = report.maintenance();
  const steps = masts.map((survey) => [
    site.masts.find(({ id }) => id === survey.mastId)!.name,
    highestStepText(survey, 'occupational', units),
    highestStepText(survey, 'public', units),
  ]);
  return stack(
    ...(await Promise.all(remedies)),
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
      ? 'The results by area take every antenna at its peak gain in every direction, from its centre. Close to an antenna, where that formula does not hold, a near-field model is used if it gives more. They include the reflection from surfaces, which the distances below do not.'
      : "The results by area use each antenna's pattern, aim and size. Close to an antenna they follow a near-field model; for dishes that is the Bulletin's aperture regions.";
  const rows = fed.map(({ antenna, result }) => ({
    name: antenna.name,
    description: antenna.model || ANTENNA_TYPE_NAMES[antenna.type],
    gainsDbi: result.workings.map(({ gainDbi }) => gainDbi),
    radiiM: result.radiiM,
    isWire: result.isWire,
  }));
  const example = strongest && [
    heading(`Calculation for ${strongest.antenna.name}`, 10),
    workedExample(
      transmittersOf(site).find(({ transmitter }) => transmitter.id === strongest.working.transmitterId)!.transmitter,
      strongest.working,
      strongest.antenna.name,
      site.reflection,
      units,
    ),
  ];
  return stack(
    formula(site),
    prose(`${model} ${comparisonText(report.scene)} All the site's transmitters are added at each point.`),
    ...(example ?? []),
    heading('Distances by antenna', 10),
    distanceTable(rows, units),
  );
}

export function groundText({ terrain, spotHeights = [] }: Site): string {
  if (terrain)
    return `The ground is that of ${terrain.name}, with a height ${spacingText(terrain)}. It shields nothing.`;
  return spotHeights.length > 0
    ? `The ground is a smooth surface through ${plural(spotHeights.length, 'spot height')}. It shields nothing.`
    : 'The ground is level.';
}

function assumptions({ site, scene, assessment: { exemption } }: Report): string[] {
  const neighbours = [...new Set(site.masts.flatMap(({ neighbour }) => neighbour ?? []))];
  const losses = site.buildings.flatMap(({ name, wallLossDb = 0, roofLossDb = 0 }) =>
    wallLossDb + roofLossDb > 0 ? `${name} (walls ${figures(wallLossDb)} dB, roof ${figures(roofLossDb)} dB)` : [],
  );
  return [
    `A person is 2 m tall, and is judged by ${site.averaging === 'peak' ? 'the peak from foot to head' : 'the average over the body, where the standard allows it'}.`,
    `The reflection factor is ${scene.rules.surfaceReflection} for people on surfaces and in buildings, and ${site.reflection} elsewhere.`,
    groundText(site) +
      ' No building or mast focuses the field, or shields what is behind it. Only the areas listed were assessed.',
    losses.length > 0
      ? `A loss on the way in is credited for ${listed(losses, 20)}.`
      : 'No loss through a wall or a roof is credited.',
    neighbours.length > 0
      ? `The transmitters of ${listed(neighbours, 20)} are included. No other is.`
      : 'No transmitter is included but those listed.',
    ...(exemption
      ? [
          `The FCC exemption from routine evaluation ${exemption.applies ? 'applies' : 'does not apply'}: ${exemption.reason}.`,
        ]
      : []),
    ...antennaConditions(scene),
    ...site.notes.split('\n').filter(Boolean),
  ];
}

/** What keeps the verdict from being certain, if anything does. */
function openPoints({ verdict }: Report): [string, Content][] {
  const standIns = withoutRepeats(verdict().areas.flatMap(({ restsOn }) => restsOn));
  const parts = [
    ['Nothing that these touch can be called clear:', verdict().doubts],
    ['Where a result reads "may be over", it rests on these cautious stand-ins:', standIns],
  ] as const;
  const contents = parts.flatMap(([lead, notes]) =>
    notes.length > 0 ? [prose(lead), bullets(linesOf(notes, noteSentence), BODY)] : [],
  );
  return contents.length > 0 ? [['What is not known', stack(...contents)]] : [];
}

function conclusion(report: Report): string {
  const [verdict, standard] = [report.verdict(), standardName(report.site)];
  const { status, gaps, doubts } = verdict;
  if (status === 'compliant')
    return `In all the areas listed, the computed exposure is within the limits of ${standard} for those who can get there. It holds while access stays as stated, and does not extend to climbing a mast.`;
  if (status === 'incomplete') {
    const cause = doubts[0]!.what ? `the result depends on ${whatOf(doubts, 6)}` : 'the site has no transmitter';
    return `No conclusion can be drawn, as ${gaps > 0 ? 'inputs are missing or cannot be computed, as listed above' : cause}.`;
  }
  const failing = failingAreas(verdict);
  const areas = `${plural(failing.length, 'area')} that people can reach: ${listed(
    failing.map(({ name }) => name),
    12,
  )}`;
  return mayBeOver(verdict)
    ? `The site cannot be shown to comply with ${standard}. The limit may be passed in ${areas}. That rests on ${whatOf(
        failing.flatMap(({ restsOn }) => restsOn),
        6,
      )}.`
    : `The site does not comply with ${standard} as it stands. The limit is passed, or may be, in ${areas}.`;
}

export async function siteEvaluation(report: Report): Promise<Drawing> {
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
    ...openPoints(report),
    ['Shares by operator', shares(report)],
    ['Measures', await measures(report)],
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

import { withoutRepeats } from '../../engine/scene/notes';
import { fixesFor } from '../../engine/verdict/fixes';
import { spotIn } from '../../engine/verdict/spot';
import { ANTENNA_TYPE_NAMES } from '../../model/equipment/equipment';
import { formatPosition } from '../../model/geometry/coordinates';
import { formatPercent, listed, plural } from '../../model/quantities/format';
import { highestStepText } from '../../model/results/climb';
import { noteLines as linesOf, noteSentence } from '../../model/results/note';
import { byOperator } from '../../model/results/shares';
import {
  awaitsMeasures,
  classOf,
  failingAreas,
  mayBeOver,
  RESPONSIBLE_FROM,
  worstArea,
} from '../../model/results/verdict';
import { headline, whatOf } from '../../model/results/verdict-text';
import { measuresOf } from '../../model/site/measures';
import { METHODS } from '../../model/site/methods';
import { transmittersOf } from '../../model/site/site';
import { standardName } from '../../model/site/standard';
import { bullets, type Content, heading, newPage, paragraph, space, stack, table, together } from '../drawing/flow';
import { BODY, facts, letterhead, panel, prose, SMALL } from '../drawing/letterhead';
import type { Drawing } from '../drawing/shapes';
import { noteLines, type Report } from '../report';
import { antennaTable, areaTable, coloursOf, columnsOf, signTable, transmitterTable } from '../tables';
import { comparisonText, conditionsOf } from './conditions';
import { drawings, walls } from './drawings';
import { distanceTable, formula, radioTable, TABLE_SIZE, workedExample } from './method';
import { overviewFigure } from './overview';
import { patterns } from './patterns';
import { comparison, survey } from './records';
import { signature } from './signature';

/** Shares and remedies are worked out for so many of the worst areas. */
const MOST_DETAILED = 3;
/** A remedy that changes more things than this only names them. */
const MOST_DETAILS = 8;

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
      "Each figure is a share of the applicable limit at the area's worst spot. Where that limit is exceeded, every operator above 5 % shares the responsibility.",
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
  const { doubts } = report.verdict();
  const over = awaitsMeasures(report.verdict()) ? [] : failingAreas(report.verdict());
  const proposed = measuresOf(site, units).map(({ text }) => text);
  const remedies = over.slice(0, MOST_DETAILED).map(async ({ id, name }) => {
    const found = await fixesFor({ site, areaId: id, units }, report.verdict());
    const fixes = found.map(({ kind, title, details }) =>
      kind === 'power' && details.length > MOST_DETAILS
        ? `${title}: ${details.map((each) => each.slice(0, each.lastIndexOf(':'))).join(', ')}.`
        : `${title}. ${details.join(' ')}`,
    );
    const lead =
      fixes.length > 0
        ? doubts.length > 0
          ? `${name}: as computed, any one of these would do. None can be relied on until ${whatOf(doubts, 2)} is settled.`
          : `${name}: any one of these brings it within its limit.`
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
    ...(proposed.length > 0
      ? [prose('These measures are proposed, and are not yet installed:'), bullets(proposed, BODY), space(4)]
      : []),
    ...(await Promise.all(remedies)),
    ...(rest.length > 0 ? [prose(`Also over, and in need of measures: ${listed(rest, 20)}.`)] : []),
    prose(
      'Each mast may be climbed at full power as follows. Going higher needs a power-down and a permit. The limit for anyone else is stricter than that of a roof for trained workers, and a climber is judged by the peak, whatever is fenced off.',
    ),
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
  const model = METHODS[site.model].description;
  const rows = fed.map(({ antenna, result }) => ({
    name: antenna.name,
    description: antenna.model || ANTENNA_TYPE_NAMES[antenna.type],
    gainsDbi: result.workings.map(({ gainDbi }) => gainDbi),
    radiiM: result.radiiM,
    isWire: result.isWire,
  }));
  const own = transmittersOf(site).find(({ transmitter }) => transmitter.id === strongest?.working.transmitterId);
  const example = own &&
    strongest && [
      // With more on the antenna, its distances are larger than these.
      heading(
        `Calculation for ${own.antenna.transmitters.length > 1 ? `${own.transmitter.name} alone, on ` : ''}${own.antenna.name}`,
        10,
      ),
      workedExample(own.transmitter, strongest.working, strongest.antenna.name, site.reflection, units, true),
    ];
  return stack(
    formula(site),
    prose(`${model} ${comparisonText(report.scene)} All the site's transmitters are added at each point.`),
    ...(example ?? []),
    heading('Distances by antenna', 10),
    distanceTable(rows, units, true),
  );
}

/** What keeps the verdict from being certain, if anything does. */
function openPoints({ verdict, options }: Report): [string, Content][] {
  const standIns = withoutRepeats(verdict().areas.flatMap(({ restsOn }) => restsOn));
  const parts = [
    ['No area that these inputs affect can be called compliant:', verdict().doubts],
    ['Where a result reads "may exceed", it relies on these conservative assumptions:', standIns],
  ] as const;
  const contents = parts.flatMap(([lead, notes]) =>
    notes.length > 0 ? [prose(lead), bullets(linesOf(notes, options.units, noteSentence), BODY)] : [],
  );
  return contents.length > 0 ? [['Unresolved inputs', stack(...contents)]] : [];
}

function conclusion(report: Report): string {
  const [verdict, standard] = [report.verdict(), standardName(report.site)];
  const { status, gaps, doubts } = verdict;
  if (status === 'compliant')
    return `In all the areas listed, the computed exposure is within the limits of ${standard} for those who can get there. This is valid while access stays as stated, and does not extend to climbing a mast.`;
  if (awaitsMeasures(verdict))
    return `The site will comply with ${standard} once the locks, barriers and signs under Measures are installed. Until then it cannot be taken as compliant.`;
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
    ? `The site cannot be shown to comply with ${standard}. The limit may be exceeded in ${areas}. This result relies on ${whatOf(
        failing.flatMap(({ restsOn }) => restsOn),
        6,
      )}.`
    : `The site does not comply with ${standard} ${verdict.scenarios?.existing.status !== 'over' && verdict.scenarios ? 'as proposed' : 'as it stands'}. The limit is exceeded, or may be, in ${areas}.`;
}

/** For the first page: what its reader has to do, in a few lines. */
function whatToDo(report: Report): string[] {
  const [verdict, { site }] = [report.verdict(), report];
  const over = failingAreas(verdict.scenarios?.existing ?? verdict).map(({ name }) => name);
  const later = failingAreas(verdict).flatMap(({ name }) => (over.includes(name) ? [] : name));
  const kept = verdict.areas
    .filter(({ access, publicRatio, status }) => access !== 'public' && publicRatio > 1 && status !== 'over')
    .map(({ name }) => name);
  const { signs } = verdict.gaps > 0 ? { signs: [] } : report.maintenance();
  return [
    ...measuresOf(site, report.options.units).map(({ text }) => text),
    over.length > 0 &&
      `Keep people out of the marked zones until they are dealt with: ${listed(over, 4)}. Measures lists what would do that.`,
    later.length > 0 &&
      `Before the proposal is switched on, deal with what it would put over the limit: ${listed(later, 4)}.`,
    verdict.doubts.length > 0 && `Take nothing as clear that depends on ${whatOf(verdict.doubts, 2)}.`,
    kept.length > 0 && `Keep the access restrictions in place: ${listed(kept, 4)}.`,
    signs.length > 0 && `Put up the ${signs.length > 1 ? `${signs.length} signs` : 'sign'} listed under Measures.`,
    site.masts.length > 0 && 'Let nobody climb a mast, or work at an antenna, without checking Measures or a permit.',
    'Have this evaluation redone if an antenna, a power, a building or the access to one changes.',
  ].filter((line) => line !== false);
}

function ownWords(words = ''): Content {
  return prose(...words.split(/\n+/).filter((line) => line.trim()));
}

export async function siteEvaluation(report: Report): Promise<Drawing> {
  const { site, options } = report;
  const verdict = report.verdict();
  const [ink, tint] = coloursOf(verdict);
  const transmitters = transmittersOf(site).map(({ transmitter }) => transmitter);
  const radios = new Map(transmitters.flatMap(({ radio }) => (radio ? [[JSON.stringify(radio), radio] as const] : [])));
  // With a transmitter missing, a drawing would show its surroundings as clear.
  const isDrawn = transmitters.length > 0 && verdict.gaps === 0;
  const revisions = (site.revisions ?? []).map(({ name, date, text }) => [name, date, text]);
  const opening = stack(
    facts([
      ['Client', site.client],
      ['Address', site.address],
      ['Position', `${formatPosition(site)} (WGS 84)`],
      ['Standard', standardName(site)],
      ['Author', [site.author, site.drawingRevision && `revision ${site.drawingRevision}`].filter(Boolean).join(', ')],
    ]),
    space(10),
    panel(ink, tint, paragraph(`${headline(verdict)}.`, { size: 11, bold: true, colour: ink })),
    ...(isDrawn ? [space(8), overviewFigure(report)] : []),
    heading('What to do', 12),
    bullets(whatToDo(report), BODY),
  );
  const results: [string, Content | undefined][] = [
    ['Drawings', isDrawn ? drawings(report) : undefined],
    [
      'Results by area',
      stack(
        areaTable(report, 8),
        ...(verdict.scenarios ? [space(3), paragraph('Each area is given in its worse state.', SMALL)] : []),
      ),
    ],
    ['Existing and proposed', comparison(report)],
    ['Walls', isDrawn ? walls(report) : undefined],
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
    ['Patterns', patterns(report)],
    ['Method', method(report)],
  ];
  const notes = noteLines(report);
  const sections: [string, Content | undefined][] = [
    ['Introduction', site.openingText?.trim() ? ownWords(site.openingText) : undefined],
    ...(transmitters.length > 0 ? results : []),
    ['Site survey', survey(report)],
    ['Conditions', bullets(conditionsOf(report), BODY)],
    ['Warnings and estimates', notes.length > 0 ? bullets(notes, BODY) : undefined],
    [
      'Revisions',
      revisions.length > 0
        ? table(
            [{ title: 'Revision', isNarrow: true }, { title: 'Date', isNarrow: true }, { title: 'Change' }],
            revisions,
            TABLE_SIZE,
          )
        : undefined,
    ],
    ['Conclusion', together(stack(prose(conclusion(report)), ownWords(site.closingText)), true)],
  ];
  const content = stack(
    opening,
    ...(isDrawn ? [newPage] : []),
    ...sections
      .filter(([, section]) => section)
      .flatMap(([title, section], i) => [heading(`${i + 1}. ${title}`, 12), section!]),
    signature(site.author),
  );
  return letterhead('RF exposure (MPE) evaluation', site.name, options, 50, content);
}

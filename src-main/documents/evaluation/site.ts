import { withoutRepeats } from '../../engine/scene/notes';
import { SECTION_NAMES, type SectionId } from '../../model/app/export-options';
import { ANTENNA_TYPE_NAMES } from '../../model/equipment/equipment';
import { listed, plural } from '../../model/quantities/format';
import { noteLines as linesOf, noteSentence } from '../../model/results/note';
import { awaitsMeasures, failingAreas, mayBeOver } from '../../model/results/verdict';
import { whatOf } from '../../model/results/verdict-text';
import { reflectionText } from '../../model/site/method';
import { METHODS, usesPattern } from '../../model/site/methods';
import { transmittersOf } from '../../model/site/site';
import { standardName } from '../../model/site/standard';
import { bullets, type Content, heading, space, stack, table, together } from '../drawing/flow';
import { BODY, prose } from '../drawing/letterhead';
import { noteLines, type Report } from '../report';
import { areaTable } from '../tables';
import { boundaries } from './boundaries';
import { calculations } from './calculation';
import { comparisonText, conditionsOf } from './conditions';
import { siteAndLimits } from './description';
import { drawings, walls } from './drawings';
import { equipment } from './equipment';
import { findings } from './findings';
import { exposureMaps } from './maps';
import { measures, shares } from './measures';
import { distanceTable, formula, TABLE_SIZE, workedExample } from './method';
import { overviewFigure } from './overview';
import { patterns } from './patterns';
import { comparison, survey } from './records';
import { certification } from './signature';

/** Under far-field screening, an antenna's own distances are the Bulletin's. */
function screening(report: Report): Content {
  const {
    site,
    antennas,
    options: { units },
  } = report;
  const fed = antennas.filter(({ antenna }) => antenna.transmitters.length > 0);
  const [strongest] = fed
    .flatMap(({ antenna, result }) => result.workings.map((working) => ({ antenna, working })))
    .sort((a, b) => b.working.radiiM.public - a.working.radiiM.public);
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
    ...(example ?? []),
    heading('Distances by antenna', 10),
    distanceTable(rows, units, true),
  );
}

function method({ site, scene }: Report): Content {
  return prose(
    `${METHODS[site.model].description} All transmitters are added at each point, and each area is searched for its worst spot. ${reflectionText(site)}`,
    comparisonText(scene, site),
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
    notes.length > 0 ? [together(prose(lead), true), bullets(linesOf(notes, options.units, noteSentence), BODY)] : [],
  );
  return contents.length > 0 ? [['Unresolved inputs and assumptions', stack(...contents)]] : [];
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
    failing.map(({ title }) => title),
    12,
  )}`;
  return mayBeOver(verdict)
    ? `The site cannot be shown to comply with ${standard}. The limit may be exceeded in ${areas}. This result relies on ${whatOf(
        failing.flatMap(({ restsOn }) => restsOn),
        6,
      )}.`
    : `The site does not comply with ${standard} ${verdict.scenarios?.existing.status !== 'over' && verdict.scenarios ? 'as proposed' : 'as it stands'}. The limit is exceeded, or may be, in ${areas}.`;
}

function ownWords(words = ''): Content {
  return prose(...words.split(/\n+/).filter((line) => line.trim()));
}

function results(report: Report, isDrawn: boolean): Content {
  const parts: [string, Content | undefined][] = [
    ['With the measures installed', awaitsMeasures(report.verdict()) ? areaTable(report.installed(), 8) : undefined],
    ['Existing and proposed', comparison(report)],
    ['Shares by operator', shares(report)],
    ['Inside buildings', isDrawn ? walls(report) : undefined],
  ];
  return stack(areaTable(report, 8), ...parts.flatMap(([title, part]) => (part ? [heading(title, 10), part] : [])));
}

function revisions({ site }: Report): Content | undefined {
  const rows = (site.revisions ?? []).map(({ name, date, text }) => [name, date, text]);
  const columns = [{ title: 'Revision', isNarrow: true }, { title: 'Date', isNarrow: true }, { title: 'Change' }];
  return rows.length > 0 ? table(columns, rows, TABLE_SIZE) : undefined;
}

/** The content of a site's evaluation, which the PDF and the Word document share. */
export async function siteEvaluation(report: Report): Promise<Content> {
  const { site, options } = report;
  const isFed = transmittersOf(site).length > 0;
  // With a transmitter missing, a drawing would show its surroundings as clear.
  const isDrawn = isFed && report.verdict().gaps === 0;
  const chosen = (
    id: SectionId,
    applies: boolean,
    make: (report: Report) => Content | undefined,
  ): [string, Content | undefined] => [
    SECTION_NAMES[id],
    applies && options.sections.includes(id) ? make(report) : undefined,
  ];
  const notes = noteLines(report);
  const sections: [string, Content | undefined][] = [
    ['Introduction', site.openingText?.trim() ? ownWords(site.openingText) : undefined],
    chosen('site', isFed, siteAndLimits),
    chosen('maps', isDrawn, exposureMaps),
    chosen('results', isFed, () => results(report, isDrawn)),
    ...openPoints(report),
    ['Measures', isFed ? await measures(report) : undefined],
    chosen('calculation', report.scene.sources.length > 0, calculations),
    chosen('boundaries', isFed, usesPattern(site) ? boundaries : screening),
    chosen('drawings', isDrawn, () => stack(overviewFigure(report), space(8), drawings(report))),
    chosen('equipment', isFed, equipment),
    chosen('patterns', usesPattern(site), patterns),
    chosen('method', isFed, method),
    chosen('survey', true, survey),
    ['Conditions', bullets(conditionsOf(awaitsMeasures(report.verdict()) ? report.installed() : report), BODY)],
    ['Warnings and estimates', notes.length > 0 ? bullets(notes, BODY) : undefined],
    ['Revisions', revisions(report)],
    ['Conclusion', together(stack(prose(conclusion(report)), ownWords(site.closingText)), true)],
  ];
  return stack(
    findings(report),
    ...sections
      .filter(([, section]) => section)
      .flatMap(([title, section], i) => [heading(`${i + 1}. ${title}`, 12), section!]),
    certification(site.author, standardName(site)),
  );
}

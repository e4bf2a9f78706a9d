import { formatLength, formatPercent } from '../../model/quantities/format';
import {
  BASIS_NAMES,
  differenceText,
  PLAIN_KEY,
  plainTable,
  TERMS_KEY,
  termsTable,
  type TextTable,
} from '../../model/results/term-tables';
import { type AreaResult, awaitsMeasures, failingAreas, ratioIn, worstArea } from '../../model/results/verdict';
import { whereIn } from '../../model/results/verdict-text';
import { SCENARIO_NAMES } from '../../model/site/scenarios';
import { densityUnitOf } from '../../model/site/standard';
import { type Content, heading, paragraph, space, stack, table, together } from '../drawing/flow';
import { prose, SMALL } from '../drawing/letterhead';
import type { Report } from '../report';
import { columnsOf } from '../tables';
import { keyAreas } from './findings';

const MOST_SPOTS = 6;

function laid({ headers, rows, total }: TextTable): Content {
  const columns = columnsOf(headers.slice(0, 1), headers.slice(1));
  return stack(table(columns, [...rows, total.map((text) => ({ text, bold: true }))], 7), space(6));
}

function workedThrough(report: Report, area: AreaResult, suffix = ''): Content {
  const {
    site,
    scene,
    options: { units },
  } = report;
  const [calculation, unit] = [report.calculation(area), densityUnitOf(site)];
  const { eastM, northM, upM } = area.worstAt;
  const from = (metres: number, ways: [string, string]): string =>
    `${formatLength(Math.abs(metres), units)} ${ways[Number(metres < 0)]}`;
  const heightM = upM - (scene.ground?.at(eastM, northM) ?? 0);
  const where = whereIn(site, area, units);
  const lead = `The worst spot is ${where ? `${where}: ` : ''}${from(eastM, ['east', 'west'])} and ${from(northM, ['north', 'south'])} of the origin, ${formatLength(heightM, units)} above the ground. The figure is ${BASIS_NAMES[calculation.basis]}${area.scenario ? `, ${SCENARIO_NAMES[area.scenario].toLowerCase()}` : ''}.`;
  return stack(
    heading(
      `${area.title}: ${report.verdict().gaps > 0 ? 'at least ' : ''}${formatPercent(ratioIn(area))} of the ${calculation.exposureClass} limit${suffix}`,
      10,
    ),
    together(prose(lead), true),
    laid(termsTable(calculation, unit)),
    laid(plainTable(calculation, unit)),
    prose(differenceText(calculation)),
  );
}

/** The figures of page 1 and of the areas that exceed their limits, each beside the Bulletin's own result. */
export function calculations(report: Report): Content {
  const areas = [...new Set([...keyAreas(report).map(([, area]) => area), ...failingAreas(report.verdict())])]
    .slice(0, MOST_SPOTS)
    .filter((area) => report.calculation(area).terms.length > 0)
    .sort((a, b) => ratioIn(b) - ratioIn(a));
  return stack(
    prose(
      "For each spot, the first table makes up its figure. The second gives OET Bulletin 65's plain formulas for the same spot, as a check.",
    ),
    paragraph(TERMS_KEY, SMALL),
    space(4),
    paragraph(PLAIN_KEY, SMALL),
    ...(awaitsMeasures(report.verdict())
      ? [workedThrough(report.installed(), worstArea(report.installed().verdict()), ', with the measures')]
      : []),
    ...areas.map((area) => workedThrough(report, area)),
  );
}

import { remediesFor } from '../../engine/verdict/fixes';
import { spotIn } from '../../engine/verdict/spot';
import { formatPercent, listed } from '../../model/quantities/format';
import { highestStepText } from '../../model/results/climb';
import { byOperator } from '../../model/results/shares';
import { awaitsMeasures, classOf, failingAreas, RESPONSIBLE_FROM, worstArea } from '../../model/results/verdict';
import { whatOf } from '../../model/results/verdict-text';
import { measuresOf } from '../../model/site/measures';
import { bullets, type Content, heading, paragraph, space, stack, table, together } from '../drawing/flow';
import { BODY, prose, SMALL } from '../drawing/letterhead';
import { isClimbed } from '../plan/elevation';
import type { Report } from '../report';
import { columnsOf, signTable } from '../tables';
import { TABLE_SIZE } from './method';

/** Shares and remedies are worked out for so many of the worst areas. */
const MOST_DETAILED = 3;
/** A remedy that changes more things than this only counts them. */
const MOST_DETAILS = 4;

export function shares({ scene, verdict }: Report): Content | undefined {
  if (new Set(scene.sources.map(({ carrier }) => carrier.transmitter.operator)).size < 2) return undefined;
  const failing = failingAreas(verdict());
  const areas = failing.length > 0 ? failing.slice(0, MOST_DETAILED) : [worstArea(verdict())];
  const rows = areas.flatMap(({ id, title, access, worstAt, scenario }) => {
    const spot = spotIn(scene, { areaId: id, scenario, at: [worstAt.eastM, worstAt.northM, worstAt.upM] });
    return byOperator(spot.shares, classOf(access)).map(({ operator, ratio, shares: own }) => [
      title,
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
    table(
      columnsOf(
        ['Area', 'Operator', 'Largest transmitter'],
        ['Share', ...(failing.length > 0 ? ['Shares responsibility'] : [])],
      ),
      rows,
      TABLE_SIZE,
    ),
  );
}

export async function measures(report: Report): Promise<Content> {
  const {
    site,
    options: { units },
  } = report;
  if (report.verdict().gaps > 0)
    return prose('The measures cannot be settled until every transmitter can be computed.');
  const { doubts } = report.verdict();
  const over = awaitsMeasures(report.verdict()) ? [] : failingAreas(report.verdict());
  const proposed = measuresOf(site, units).map(({ text }) => text);
  const remedies = over.slice(0, MOST_DETAILED).map(async ({ id, title: name }) => {
    const found = await remediesFor({ site, areaId: id, units }, report.verdict());
    const fixes = found.map(({ kind, title, details }) =>
      kind === 'fence'
        ? `${title}, by barriers around the zone that the map shows.`
        : kind === 'power' && details.length > MOST_DETAILS
          ? `${title}.`
          : `${title}. ${[...new Set(details)].join(' ')}`,
    );
    const lead =
      fixes.length > 0
        ? doubts.length > 0
          ? `As computed, any one of these options brings this area within its limit (${name}). First resolve ${whatOf(doubts, 2)}.`
          : `Any one of these options brings this area within its limit (${name}).`
        : `No change to this site's heights, azimuths, tilts, powers or fences was found that brings this area within its limit (${name}). People must be kept out of it.`;
    return stack(together(prose(lead), fixes.length > 0), bullets(fixes, BODY), space(4));
  });
  const rest = over.slice(MOST_DETAILED).map(({ title }) => title);
  const { masts } = report.maintenance();
  const climbed = masts.map((survey) => ({ survey, mast: site.masts.find(({ id }) => id === survey.mastId)! }));
  const steps = climbed
    .filter(({ mast }) => isClimbed(mast))
    .map(({ survey, mast }) => [
      mast.name,
      highestStepText(survey, 'occupational', units),
      highestStepText(survey, 'public', units),
    ]);
  return stack(
    ...(proposed.length > 0
      ? [prose('These measures are proposed, and are not yet installed:'), bullets(proposed, BODY), space(4)]
      : []),
    ...(await Promise.all(remedies)),
    ...(rest.length > 0
      ? [prose(`These areas also exceed their limits, and need measures: ${listed(rest, 20)}.`)]
      : []),
    ...(steps.length > 0
      ? [
          together(
            prose(
              'At full power, each mast may be climbed as far as this. Going higher needs a power-down and a permit.',
            ),
            true,
          ),
          table(columnsOf(['Mast', 'Trained workers', 'Anyone else'], []), steps, TABLE_SIZE),
          space(8),
        ]
      : []),
    heading('Signs', 10),
    signTable(report, TABLE_SIZE),
    space(3),
    paragraph(
      "A sign's distance is a straight line from the antennas, and covers the places where a person can stand. It may therefore differ from a compliance boundary.",
      SMALL,
    ),
  );
}

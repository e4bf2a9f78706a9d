import { plural } from '../model/quantities/format';
import { antennasOf, transmittersOf } from '../model/site/site';
import { type Content, figure, heading, space, stack, table } from './drawing/flow';
import { facts, letterhead } from './drawing/letterhead';
import { viewportFor } from './drawing/scale';
import type { Drawing } from './drawing/shapes';
import { planOf } from './features';
import { extentOf, planView } from './plan/view';
import type { Report } from './report';
import { scheduleSheets } from './schedule';
import { columnsOf } from './tables';

const MOST_ROWS = 40;
const COLUMNS_AT_ONCE = 8;

function sheets(report: Report): Content {
  return stack(
    ...scheduleSheets(report).flatMap(({ name, rows: [header = [], ...rows] }) => [
      heading(
        `${name}: ${plural(rows.length, 'row')}${rows.length > MOST_ROWS ? `, of which ${MOST_ROWS} are shown` : ''}`,
        11,
      ),
      ...Array.from({ length: Math.ceil(header.length / COLUMNS_AT_ONCE) }, (_, i) => {
        const some = (cells: typeof header): string[] =>
          cells.slice(i * COLUMNS_AT_ONCE, (i + 1) * COLUMNS_AT_ONCE).map((cell) => String(cell ?? ''));
        return stack(table(columnsOf(some(header), []), rows.slice(0, MOST_ROWS).map(some), 7), space(8));
      }),
    ]),
  );
}

function layers(report: Report): Content {
  const [{ features }, { units }] = [planOf(report, 'outlines'), report.options];
  const kinds = [...new Set(features.map(({ kind }) => kind))];
  return stack(
    figure(420, (frame) =>
      planView({ features, underlays: [], units }, viewportFor(extentOf(features), frame, 30, units)),
    ),
    table(
      columnsOf(['Kind'], ['Features']),
      kinds.map((kind) => [kind, String(features.filter((each) => each.kind === kind).length)]),
      9,
    ),
  );
}

function contents({ site }: Report): Content {
  const { masts, buildings, places, fences, jobs, underlays, readings = [], photos = [] } = site;
  const lists = {
    Masts: masts,
    Antennas: antennasOf(site),
    Transmitters: transmittersOf(site),
    Buildings: buildings,
    Places: places,
    Fences: fences,
    Jobs: jobs,
    Images: underlays,
    Readings: readings,
    Photos: photos,
  };
  return facts([
    ...Object.entries(lists).map(([name, list]): [string, string] => [
      name,
      list.length > 0 ? String(list.length) : '',
    ]),
    ['Terrain', site.terrain?.name],
  ]);
}

/** What a data file will hold, as pages to look at. `packed` are the names of a pack's files. */
export function dataPreview(report: Report, name: string, packed: string[]): Drawing {
  const { format } = report.options;
  const content =
    format === 'zip'
      ? table(
          columnsOf(['File'], []),
          packed.map((file) => [file]),
          9,
        )
      : format === 'json'
        ? contents(report)
        : format === 'csv' || format === 'xlsx'
          ? sheets(report)
          : layers(report);
  return letterhead('What it holds', name, { paper: report.options.paper }, 40, content);
}

import { plural } from '../../model/format';
import { grown } from '../../model/geometry';
import { noteText } from '../../model/note';
import { sliceName } from '../../model/slice';
import { bullets, type Content, heading, paginate, paragraph, space, stack, table } from '../drawing/flow';
import { paperOf } from '../drawing/paper';
import { scaleText, viewportFor } from '../drawing/scale';
import { ALERT, type Drawing, MUTED } from '../drawing/shapes';
import { planOf } from '../features';
import type { Report } from '../report';
import { antennaTable, columnsOf, keepOutCells, transmitterTable } from '../tables';
import { legend } from './legend';
import { layoutOf, pagesOf, type Sheet, type SheetLayout, sideColumn } from './sheet';
import { extentOf, planView } from './view';

const SMALL = { size: 7.5 };

function basis({ site, assessment, antennas, slice, options }: Report): Content {
  const { length } = assessment.notes;
  if (antennas.length === 0)
    return paragraph('This site has no antenna, so nothing has been assessed.', { ...SMALL, bold: true });
  return stack(
    heading('Basis', 9),
    paragraph(
      `Zones are of all antennas together, ${sliceName(slice, options.units)}, with a reflection factor of ${site.reflection}. ` +
        'A circle is one antenna alone, at its peak gain, by the far-field formula of FCC OET Bulletin 65. Distances are rounded up.',
      { ...SMALL, colour: MUTED },
    ),
    space(6),
    ...(length > 0
      ? [paragraph(`Read the ${plural(length, 'note')} in the schedule.`, { ...SMALL, bold: true, colour: ALERT })]
      : []),
  );
}

function overview(report: Report, layout: SheetLayout): Sheet {
  const { units } = report.options;
  const { features } = planOf(report);
  const view = viewportFor(extentOf(features), layout.drawing, 30, units);
  const rows = report.antennas.map((entry) => [entry.antenna.name, ...keepOutCells(entry, report)]);
  const distances =
    rows.length === 0
      ? []
      : [heading('Keep-out circles', 9), table(columnsOf(['Antenna'], ['Public', 'Occupational']), rows, 7.5)];
  return {
    title: 'Plan',
    scale: scaleText(view.scale, units),
    shapes: [
      ...planView(features, view, units),
      ...sideColumn(
        layout,
        stack(legend(features), ...distances, basis(report)),
        stack(legend(features), basis(report)),
      ),
    ],
  };
}

function schedule(report: Report, { body }: SheetLayout): Sheet[] {
  const notes = [...report.assessment.notes.map(noteText), ...report.site.notes.split('\n').filter(Boolean)];
  const content = stack(
    ...(report.antennas.length === 0
      ? []
      : [
          heading('Antennas', 10),
          antennaTable(report, 8),
          space(6),
          heading('Transmitters', 10),
          transmitterTable(report, 8),
        ]),
    ...(notes.length === 0 ? [] : [space(6), heading('Notes', 10), bullets(notes, { size: 8 })]),
  );
  return paginate(content, grown(body, -14))
    .filter((shapes) => shapes.length > 0)
    .map((shapes) => ({ title: 'Antenna schedule', scale: '–', shapes }));
}

export function sitePlan(report: Report): Drawing {
  const layout = layoutOf(paperOf(report.options.paper, 'landscape'));
  const sheets = [overview(report, layout), ...schedule(report, layout)];
  return { title: `${report.site.name}: RF exposure site plan`, pages: pagesOf(report, layout, sheets) };
}

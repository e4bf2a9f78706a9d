import { circleRadiiM } from '../../engine/field/circles';
import { distances } from '../../engine/field/distances';
import { carrierFor } from '../../engine/scene/mounted';
import type { Calculation, PageOptions } from '../../model/app/export-options';
import { formatBand, formatPower } from '../../model/quantities/format';
import { standardName } from '../../model/site/standard';
import { bullets, heading, paragraph, stack } from '../drawing/flow';
import { BODY, letterhead, panel, prose } from '../drawing/letterhead';
import { type Drawing, INK, TINT } from '../drawing/shapes';
import { distanceTable, formula, keepText, radioTable, workedExample } from './method';
import { signature } from './signature';

/** The evaluation of one radio on each of several antennas, with no site. The first antenna is worked through. */
export function radioEvaluation(calculation: Calculation, { paper, units }: PageOptions): Drawing {
  const { transmitter, antennas, reflection, author } = calculation;
  const rows = antennas.map(({ name, description, gainDbi }) => {
    const carrier = carrierFor(calculation, transmitter, gainDbi);
    return {
      name,
      description,
      gainsDbi: [gainDbi],
      carrier,
      radiiM: circleRadiiM([carrier], reflection),
      warnings: distances(calculation, transmitter, gainDbi, units).warnings,
    };
  });
  const [first, furthest] = [rows[0]!, rows.reduce((a, b) => (b.radiiM.public > a.radiiM.public ? b : a))];
  const keep = ({ name, radiiM }: typeof first): string =>
    `With ${name}, the public must stay ${keepText(radiiM.public, units)} from the antenna, and trained workers ${keepText(radiiM.occupational, units, radiiM.public)}.`;
  const findings = [...new Set([first, furthest])].map(keep);
  const warnings = [...new Set(rows.flatMap((row) => row.warnings))].map((warning) => {
    const about = rows.filter((row) => row.warnings.includes(warning)).map(({ name }) => name);
    return about.length < rows.length ? `${about.join(', ')}: ${warning}` : warning;
  });
  const subject = transmitter.radio?.name ?? transmitter.name;
  const content = stack(
    panel(INK, TINT, stack(...findings.map((finding) => paragraph(finding, { ...BODY, bold: true })))),
    heading('Equipment', 12),
    prose(
      `This evaluates ${subject} at ${formatBand(transmitter)} and ${formatPower(transmitter.powerW)}, against the limits of ${standardName(calculation)}.`,
    ),
    ...(transmitter.radio ? [radioTable(transmitter.radio)] : []),
    heading('Method', 12),
    formula(calculation),
    heading(`Calculation for ${first.name}`, 12),
    workedExample(
      transmitter,
      { ...first.carrier, transmitterId: transmitter.id, radiiM: first.radiiM },
      first.name,
      reflection,
      units,
    ),
    heading('Distances by antenna', 12),
    distanceTable(rows, units),
    ...(warnings.length > 0 ? [heading('Warnings', 12), bullets(warnings, BODY)] : []),
    heading('Conclusion', 12),
    prose(
      `By this formula the limits are met beyond the distances above. ${findings.at(-1)}${rows.length > 1 ? ' No antenna in the table needs more.' : ''}`,
      'No installation has been assessed. One complies only if nobody can come nearer than these distances, and if no other transmitter adds to the exposure. ' +
        'Close to an antenna that is long beside its distance, measure from its nearest part.',
    ),
    signature(author),
  );
  return letterhead('RF exposure (MPE) evaluation', subject, { paper }, 54, content);
}

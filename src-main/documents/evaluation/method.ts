import { standardOf } from '../../engine/limits/limits';
import type { Working } from '../../engine/verdict/assess';
import type { Radio } from '../../model/equipment/equipment';
import {
  figures,
  formatBand,
  formatEachPower,
  formatKeepOut,
  formatLength,
  formatPower,
} from '../../model/quantities/format';
import { roundUp } from '../../model/quantities/numbers';
import { fromDb, toDb, type UnitSystem } from '../../model/quantities/units';
import type { Transmitter } from '../../model/site/site';
import { type ByClass, EXPOSURE_CLASSES, type StandardChoice } from '../../model/site/standard';
import { type Content, paragraph, space, stack, table, type TableCell, together } from '../drawing/flow';
import { prose, SMALL } from '../drawing/letterhead';
import { columnsOf, UNKNOWN } from '../tables';

// The parts that an evaluation of a site and one of a radio alone have in common.

export const TABLE_SIZE = 8.5;
/** Up to this, metric distances are given in centimetres. */
const SMALL_M = 10;

/** A distance to keep: rounded up. */
export function keepText(metres: number, units: UnitSystem, largestM = metres): string {
  return units === 'metric' && largestM < SMALL_M ? `${roundUp(100 * metres, 0)} cm` : formatKeepOut(metres, units);
}

/** A computed distance: to the nearest millimetre or tenth of an inch. */
function exactText(metres: number, units: UnitSystem, largestM = metres): string {
  if (units === 'us')
    return largestM < SMALL_M / 3 ? `${(metres / 0.0254).toFixed(1)} in` : formatLength(metres, units);
  return largestM < SMALL_M ? `${(100 * metres).toFixed(1)} cm` : `${metres.toFixed(3)} m`;
}

export function radioTable({ name, bands, toleranceDb, channelSpacingsKhz: spacings }: Radio): Content {
  const [frequencyMhz, frequencyMaxMhz] = [
    Math.min(...bands.map(({ fromMhz }) => fromMhz)),
    Math.max(...bands.map(({ toMhz }) => toMhz)),
  ];
  const widthKhz = 1000 * bands.reduce((total, { fromMhz, toMhz }) => total + toMhz - fromMhz, 0);
  const powers = bands.map(
    (band) =>
      `${formatPower(band.minPowerW)} to ${formatPower(band.maxPowerW)} at ${formatBand({ frequencyMhz: band.fromMhz, frequencyMaxMhz: band.toMhz })}`,
  );
  const channels = [
    ['Channel spacing', `${spacings.join(' / ')} kHz`],
    ['Channels in the range', spacings.map((khz) => Math.floor(widthKhz / khz + 1e-6)).join(' / ')],
  ];
  const rows = [
    ['Frequency range', formatBand({ frequencyMhz, frequencyMaxMhz })],
    ['Output power', powers.join('\n')],
    ['Power tolerance', `+${toleranceDb} dB`],
    ...(spacings.length > 0 ? channels : []),
  ];
  return stack(table(columnsOf([name, 'Value'], []), rows, TABLE_SIZE), space(8));
}

export function formula(choice: StandardChoice): Content {
  return stack(
    together(
      prose(
        'FCC OET Bulletin 65 (edition 97-01) gives the power density in the far field of an antenna. Solved for the distance at which it falls to a limit, that is:',
      ),
      true,
    ),
    paragraph('R = √( k · P · G / (4π · S) )', { size: 12, bold: true, anchor: 'middle' }),
    space(7),
    prose(
      "R is measured from the antenna's centre. P is the mean power that reaches the antenna, G its peak gain as a ratio, S the limit, and k a factor for " +
        `reflections. Transmitters that share an antenna add as fractions of their own limits. The limits are those of ${standardOf(choice).source}.`,
    ),
  );
}

function reflectionReason(reflection: number): string {
  if (reflection === 1) return 'Free space.';
  return reflection === 4
    ? 'A reflection that doubles the field.'
    : reflection === 2.56
      ? 'Reflection from the ground.'
      : 'As chosen for this evaluation.';
}

/** Each input of one calculation with its reason, and then the two distances. */
export function workedExample(
  transmitter: Transmitter,
  working: Working,
  antenna: string,
  reflection: number,
  units: UnitSystem,
  inMetres = false,
): Content {
  const { feedW, gainDbi, limits, radiiM } = working;
  const { powerW, toleranceDb, lossDb, duty, count, frequencyMhz, frequencyMaxMhz = frequencyMhz } = transmitter;
  const density = (wm2: number): string => `${figures(wm2)} W/m² (${figures(wm2 / 10)} mW/cm²)`;
  const rows = [
    [
      'Frequency',
      `${figures(limits.public.atMhz, 7)} MHz`,
      frequencyMaxMhz > frequencyMhz
        ? `No frequency in ${formatBand(transmitter)} has a lower limit.`
        : 'The operating frequency.',
    ],
    ['Nominal power', formatEachPower(count, powerW), "At the transmitter's connector."],
    [
      'Tolerance',
      `+${figures(toleranceDb)} dB`,
      toleranceDb > 0
        ? 'The most by which the real power may exceed it.'
        : 'The nominal power is taken as the highest.',
    ],
    [
      'Feeder loss',
      `${figures(lossDb)} dB`,
      lossDb > 0 ? 'Between the connector and the antenna.' : 'None is credited, as the cable may be very short.',
    ],
    [
      'Duty',
      `${figures(100 * duty)} %`,
      duty < 1
        ? 'Mean power over the averaging time, as a share of full power.'
        : 'Continuous transmission, the worst case.',
    ],
    [
      'P',
      feedW > 0 ? `${figures(feedW)} W (${toDb(1000 * feedW).toFixed(1)} dBm)` : '0 W',
      'The nominal power with the tolerance, the loss and the duty.',
    ],
    [
      'G',
      `${figures(fromDb(gainDbi), 3)} (${figures(gainDbi)} dBi)`,
      `The peak gain of ${antenna}, taken in every direction.`,
    ],
    ['k', String(reflection), reflectionReason(reflection)],
    ['S, public', density(limits.public.limitWm2), 'General population, uncontrolled exposure.'],
    ['S, occupational', density(limits.occupational.limitWm2), 'People who know of their exposure and can control it.'],
  ];
  const result = (name: string, metres: number): TableCell[] => [
    { text: name, bold: true },
    { text: keepText(metres, units, inMetres ? Infinity : metres), bold: true },
    'Rounded up.',
  ];
  return stack(
    together(
      table(
        columnsOf(['Input', 'Value', 'Reason'], []),
        [...rows, result('R, public', radiiM.public), result('R, occupational', radiiM.occupational)],
        TABLE_SIZE,
      ),
    ),
    space(8),
  );
}

export interface AntennaRow {
  name: string;
  description: string;
  gainsDbi: number[];
  radiiM: ByClass<number> | null;
  /** No distance from its centre holds a wire's field. */
  isWire?: boolean;
}

/** More than two would not fit their column, and are given as a range. */
function gainsText(gainsDbi: readonly number[], format: (gainDbi: number) => string): string {
  const each = [...new Set(gainsDbi.map(format))];
  return each.length > 2 ? `${format(Math.min(...gainsDbi))} to ${format(Math.max(...gainsDbi))}` : each.join(' / ');
}

export function distanceTable(rows: readonly AntennaRow[], units: UnitSystem, inMetres = false): Content {
  const largestM = inMetres ? Infinity : Math.max(0, ...rows.map(({ radiiM }) => radiiM?.public ?? 0));
  const cells = rows.map(({ name, description, gainsDbi, radiiM, isWire }): TableCell[] => [
    name,
    description || '–',
    gainsText(gainsDbi, (gain) => gain.toFixed(2)),
    gainsText(gainsDbi, (gain) => figures(fromDb(gain), 3)),
    ...EXPOSURE_CLASSES.map((each) => (radiiM ? exactText(radiiM[each], units, largestM) : UNKNOWN)),
    radiiM
      ? {
          text: isWire
            ? 'See its zone'
            : `${keepText(radiiM.public, units, largestM)} / ${keepText(radiiM.occupational, units, largestM)}`,
          bold: true,
        }
      : UNKNOWN,
  ]);
  return stack(
    table(
      columnsOf(['Antenna', 'Description'], ['Gain (dBi)', 'Gain (ratio)', 'Public', 'Occupational', 'To keep']),
      cells,
      TABLE_SIZE,
    ),
    space(3),
    paragraph(
      'Each antenna alone, in its main beam. "To keep" gives the public and the occupational distance, rounded up.',
      SMALL,
    ),
  );
}

import { parseAngle } from '../../model/geometry/coordinates';
import { attempt, InputError, quoted } from '../../model/input/errors';
import { unitIn } from './grid';

/** The names of the parameters of each projection, in the order in which the file has them. */
const PROJECTIONS: Record<string, [name: string, ...parameters: string[]]> = {
  GEOGRAPHIC: ['longlat'],
  UTM: ['utm'],
  TRANSVERSE: ['tmerc', 'k', 'lon_0', 'lat_0', 'x_0', 'y_0'],
  LAMBERT: ['lcc', 'lat_1', 'lat_2', 'lon_0', 'lat_0', 'x_0', 'y_0'],
  ALBERS: ['aea', 'lat_1', 'lat_2', 'lon_0', 'lat_0', 'x_0', 'y_0'],
};

export function isKeywordPrj(text: string): boolean {
  return /^\s*projection\s+\w/i.test(text);
}

/** ArcInfo's older `.prj`, of a keyword and a value on each line, as a PROJ string. */
export function readKeywordPrj(text: string): { definition: string; heightUnitM?: number } {
  const valueOf = (key: string): string =>
    new RegExp(`^[ \\t]*${key}[ \\t]+(\\S+)`, 'im').exec(text)?.[1]?.toUpperCase() ?? '';
  const [projection, datum, zone] = [
    valueOf('projection'),
    valueOf('datum') || valueOf('spheroid'),
    Number(valueOf('zone')),
  ];
  const [name, ...keys] = (Object.hasOwn(PROJECTIONS, projection) && PROJECTIONS[projection]) || [];
  const numbers = (text.split(/^[ \t]*parameters\b/im)[1] ?? '').split('\n').flatMap((line) => {
    const given = line.replace(/\/\*.*/, '').trim();
    return given ? (attempt(() => parseAngle(given)).value?.degrees ?? NaN) : [];
  });
  const isWhole =
    keys.every((_, i) => Number.isFinite(numbers[i])) &&
    (name !== 'utm' || (Math.abs(zone) >= 1 && Math.abs(zone) <= 60));
  if (!name || !isWhole || !/^(WGS_?84|NAD_?83|NAR_C|ETRS|GDA|GRS_?(19)?80)/.test(datum))
    throw new InputError(
      `its coordinate system, ${quoted(`${projection} ${datum}`.trim())}, cannot be computed: give its EPSG code`,
    );
  const parts = [
    `+proj=${name} +ellps=WGS84`,
    ...keys.map((key, i) => `+${key}=${numbers[i]}`),
    name === 'utm' && `+zone=${Math.abs(zone)}${zone < 0 || Number(valueOf('yshift')) === 1e7 ? ' +south' : ''}`,
    valueOf('units') === 'FEET' && '+units=us-ft',
  ];
  return { definition: parts.filter(Boolean).join(' '), heightUnitM: unitIn(valueOf('zunits')) };
}

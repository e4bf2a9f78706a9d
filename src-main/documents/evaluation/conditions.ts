import { usesBeamFactor } from '../../engine/scene/beam-factor';
import type { Radiator } from '../../engine/radiator';
import { feedsMast } from '../../engine/scene/live-masts';
import type { Scene } from '../../engine/scene/scene';
import { isGeneric } from '../../model/catalogue';
import { bandsFor, isSteered, SHAPE_NAMES } from '../../model/equipment';
import { figures, formatPower, listed, plural } from '../../model/format';
import { sum } from '../../model/geometry';
import { pathOf, spanM, wiresOf } from '../../model/wires';

/** An antenna's family, and whether the near-field model has been compared with NEC-2 for it. */
function familyOf({ source, emitter: { transmitter }, described }: Radiator): [name: string, isCompared: boolean] {
  const { type } = source.antenna;
  if (feedsMast(source, transmitter)) return ['radiating masts', false];
  if (type === 'dish') return ['dishes', false];
  if (pathOf(source.mast, source.antenna).length > 0) return ['wires, verticals and loops', true];
  if (described.anyWayM !== undefined) return ['HF antennas of unknown shape', false];
  if (isSteered(source.antenna)) return ['steered panels', true];
  if (type === 'omni' && transmitter.frequencyMhz >= 470 && transmitter.frequencyMhz <= 700)
    return ['television slots and omnis', false];
  return [
    { dipole: 'dipoles and their stacks', omni: 'collinears and FM arrays', yagi: 'Yagis', panel: 'panels' }[type],
    true,
  ];
}

/** Claims a comparison only for those of the site's antennas that have had one. */
export function comparisonText({ radiators }: Scene): string {
  const families = [...new Map(radiators.map(familyOf))];
  const [compared, others] = [true, false].map((is) =>
    families.flatMap(([name, isCompared]) => (isCompared === is ? name : [])),
  );
  return [
    compared!.length > 0 &&
      `That model has been compared with NEC-2 simulations, in free space, of: ${compared!.join('; ')}.`,
    others!.length > 0 && `It has not been compared with a simulation for: ${others!.join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function beamConditions({ source: { mast, antenna }, emitter: { transmitter, gainDbi } }: Radiator): string[] {
  const [path, { erpHorizontalW, erpVerticalW }] = [pathOf(mast, antenna), transmitter];
  const band = bandsFor(antenna, transmitter)[0];
  const { electricalTiltDeg: tilt = band?.electricalTiltDeg, electricalTiltMaxDeg: most = band?.electricalTiltMaxDeg } =
    antenna;
  const ranges = (
    [
      ['steerSideDeg', 'to either side'],
      ['steerUpDeg', 'up'],
      ['steerDownDeg', 'down'],
    ] as const
  ).flatMap(([key, way]) => (antenna[key] === undefined ? [] : `${figures(antenna[key])}° ${way}`));
  return [
    usesBeamFactor(antenna, transmitter) &&
      `The massive-MIMO factor of ${figures(transmitter.duty)} is applied to a beam of ${figures(gainDbi)} dBi. It holds only while the operator keeps the mean power in any one direction within it.`,
    ranges.length > 0 && `Beams are steered no further than ${listed(ranges, 3)}.`,
    tilt !== undefined &&
      `The electrical downtilt stays ${most === undefined ? `at ${figures(tilt)}°` : `between ${figures(tilt)}° and ${figures(most)}°`}.`,
    antenna.bays &&
      `It has ${plural(antenna.bays, 'bay')}${antenna.baySpacingWavelengths ? `, ${figures(antenna.baySpacingWavelengths)} wavelengths apart` : ''}.`,
    (erpHorizontalW ?? erpVerticalW) !== undefined &&
      `The ERP is ${formatPower(erpHorizontalW ?? 0)} horizontal and ${formatPower(erpVerticalW ?? 0)} vertical.`,
    path.length > 0 &&
      `It is ${SHAPE_NAMES[antenna.shape ?? 'wire'].replace('A', 'a')}, with ${figures(sum(wiresOf(path).map(spanM)), 3)} m of conductor.`,
    isGeneric(antenna.model) && "The figures are generic ones, and not a product's.",
  ].filter((text) => typeof text === 'string');
}

/** What must stay true of the antennas for the results to hold, a line for each condition. */
export function antennaConditions({ radiators }: Pick<Scene, 'radiators'>): string[] {
  const names = new Map<string, Set<string>>();
  for (const radiator of radiators)
    for (const text of beamConditions(radiator))
      names.set(text, (names.get(text) ?? new Set<string>()).add(radiator.source.antenna.name));
  return [...names].map(([text, those]) => `${listed([...those], 12)}: ${text}`);
}

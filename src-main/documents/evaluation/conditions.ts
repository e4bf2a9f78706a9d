import { isTelevision } from '../../engine/antenna/stacks';
import type { FieldSource } from '../../engine/field/field-source';
import { usesPowerReduction } from '../../engine/scene/power-reduction';
import { feedsMast } from '../../engine/scene/live-masts';
import type { Scene } from '../../engine/scene/scene';
import { isGeneric } from '../../model/equipment/catalogue';
import { isSteered, patternsFor, SHAPE_NAMES } from '../../model/equipment/equipment';
import { pathOf, spanM, wiresOf } from '../../model/equipment/wires';
import { sum } from '../../model/geometry/geometry';
import { figures, formatLength, formatPercent, formatPower, listed, plural } from '../../model/quantities/format';
import type { UnitSystem } from '../../model/quantities/units';
import { dutyConditions } from '../../model/results/climb';
import { PERSON_HEIGHT_M } from '../../model/results/slice';
import { touchConditions } from '../../model/results/verdict-text';
import { hasDetailedMethod, reflectionText } from '../../model/site/method';
import { usesPattern } from '../../model/site/methods';
import { type Site, transmittersOf } from '../../model/site/site';
import { resolutionText } from '../../model/terrain/terrain';
import type { Report } from '../report';
import { electricalTiltText } from '../tables';

/** An antenna's family, and whether the near-field model has been compared with NEC-2 for it. */
function familyOf({
  mounted,
  carrier: { transmitter },
  antennaModel,
}: FieldSource): [name: string, isCompared: boolean] {
  const { type } = mounted.antenna;
  if (feedsMast(mounted, transmitter)) return ['radiating masts', false];
  if (type === 'dish') return ['dishes', false];
  if (pathOf(mounted.mast, mounted.antenna).length > 0) return ['wires, verticals and loops', true];
  if (antennaModel.boundingRadiusM !== undefined) return ['HF antennas of unknown shape', false];
  if (isSteered(mounted.antenna)) return ['steered panels', true];
  if (type === 'omni' && isTelevision(transmitter)) return ['television slots and omnis', false];
  return [
    { dipole: 'dipoles and their stacks', omni: 'collinears and FM arrays', yagi: 'Yagis', panel: 'panels' }[type],
    true,
  ];
}

/** The ranges are those of the table of roofs in docs/validation.md. */
function roofComparison(sources: readonly FieldSource[], site: Site): string {
  const isFiled = sources.map(({ mounted, carrier }) => patternsFor(mounted.antenna, carrier.transmitter).length > 0);
  const ranges = hasDetailedMethod(site)
    ? [
        isFiled.includes(true) && '0.6 to 8.4 dB with a pattern file',
        isFiled.includes(false) && "2.8 to 9.9 dB from a panel's datasheet",
      ]
    : ['3.9 to 12.4 dB with a pattern file and the reflection factor of 2.56'];
  return [
    `On simulated roofs, the worst spot read higher than NEC-2's spatial average by ${ranges.filter(Boolean).join(', and by ')}. No position on those roofs read lower.`,
    isFiled.includes(false) && 'An estimate without beamwidths can read far higher.',
    sources.some(({ mounted }) => mounted.antenna.type === 'omni') &&
      'Currents in a pole are not modelled: close to the pole under a collinear with no choke, it read up to 9 dB lower.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Claims a comparison only for those of the site's antennas that have had one. */
export function comparisonText({ sources }: Scene, site: Site): string {
  const families = [...new Map(sources.map(familyOf))];
  const [compared, others] = [true, false].map((is) =>
    families.flatMap(([name, isCompared]) => (isCompared === is ? name : [])),
  );
  return [
    compared!.length > 0 &&
      `The model has been compared with full-wave (NEC-2) simulations of: ${compared!.join('; ')}. In free space it read low at under 0.1 % of the points over the limit, by at most 0.4 dB.`,
    compared!.length > 0 && usesPattern(site) && site.buildings.length > 0 && roofComparison(sources, site),
    others!.length > 0 && `It has not been compared with a simulation for: ${others!.join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function beamConditions({ mounted: { mast, antenna }, carrier: { transmitter, gainDbi } }: FieldSource): string[] {
  const [path, { erpHorizontalW, erpVerticalW }] = [pathOf(mast, antenna), transmitter];
  const tilt = electricalTiltText(antenna);
  const ranges = (
    [
      ['steerSideDeg', 'to either side'],
      ['steerUpDeg', 'up'],
      ['steerDownDeg', 'down'],
    ] as const
  ).flatMap(([key, way]) => (antenna[key] === undefined ? [] : `${figures(antenna[key])}° ${way}`));
  return [
    usesPowerReduction(antenna, transmitter) &&
      `The massive-MIMO factor of ${figures(transmitter.duty)} is applied to a beam of ${figures(gainDbi)} dBi. It is valid only while the operator keeps the mean power in any one direction within it.`,
    ranges.length > 0 && `Beams are steered no further than ${listed(ranges, 3)}.`,
    tilt !== '–' && `The electrical downtilt stays as it is set: ${tilt}.`,
    antenna.bays &&
      `It has ${plural(antenna.bays, 'bay')}${antenna.baySpacingWavelengths ? `, ${figures(antenna.baySpacingWavelengths)} λ apart` : ''}.`,
    (erpHorizontalW ?? erpVerticalW) !== undefined &&
      `The ERP is ${formatPower(erpHorizontalW ?? 0)} horizontal and ${formatPower(erpVerticalW ?? 0)} vertical.`,
    path.length > 0 &&
      `It is ${SHAPE_NAMES[antenna.shape ?? 'wire'].replace('A', 'a')}, with ${figures(sum(wiresOf(path).map(spanM)), 3)} m of conductor.`,
    antenna.downwardRelativeField !== undefined &&
      `The relative field is at most ${figures(antenna.downwardRelativeField)} from 10° below the horizon to straight down.`,
    antenna.typicalSize && 'Its size and polarisation are typical values, and not from its datasheet.',
    isGeneric(antenna.model) && "The figures are generic ones, and not a product's.",
  ].filter((text) => typeof text === 'string');
}

/** What must stay true of the antennas for the results to hold, a line for each condition. */
export function antennaConditions({ sources }: Pick<Scene, 'sources'>): string[] {
  const names = new Map<string, Set<string>>();
  for (const source of sources)
    for (const text of beamConditions(source))
      names.set(text, (names.get(text) ?? new Set<string>()).add(source.mounted.antenna.name));
  return [...names].map(([text, those]) => `${listed([...those], 12)}: ${text}`);
}

export function groundText({ terrain, spotHeights = [] }: Site, units: UnitSystem): string {
  if (terrain)
    return `The ground is that of ${terrain.name}, at ${resolutionText(terrain, units)}. It shields nothing.`;
  return spotHeights.length > 0
    ? `The ground is a smooth surface through ${plural(spotHeights.length, 'spot height')}. It shields nothing.`
    : 'The ground is level.';
}

/** What must stay true for the verdict to be valid. */
export function conditionsOf({ site, scene, verdict, options, assessment: { exemption } }: Report): string[] {
  const ambient = scene.rules.ambient.public;
  const neighbours = [...new Set(site.masts.flatMap(({ neighbour }) => neighbour ?? []))];
  const losses = site.buildings.flatMap(({ name, wallLossDb = 0, roofLossDb = 0 }) =>
    wallLossDb + roofLossDb > 0 ? `${name} (walls ${figures(wallLossDb)} dB, roof ${figures(roofLossDb)} dB)` : [],
  );
  const restricted = [
    ...site.buildings.flatMap(
      ({ name, access, insideAccess }) =>
        [
          [`the roof of ${name}`, access],
          [`the interior of ${name}`, insideAccess],
        ] as const,
    ),
    ...[...site.fences.filter(({ proposed }) => !proposed), ...site.places].map(
      ({ name, access }) => [name, access] as const,
    ),
  ];
  const accessText = (['occupational', 'none'] as const).flatMap((kind) => {
    const names = restricted.flatMap(([name, access]) => (access === kind ? name : []));
    return names.length > 0
      ? `${kind === 'none' ? 'Access stays closed to everyone' : 'Access stays restricted to trained workers'}: ${listed(names, 20)}.`
      : [];
  });
  const duties = transmittersOf(site).flatMap(({ antenna, transmitter: { name, duty } }) =>
    duty < 1 ? { transmitter: name, antenna: antenna.name, duty } : [],
  );
  return [
    ...accessText,
    `${accessText.length > 0 ? 'Everywhere else' : 'Everywhere'}, the public limit applies.`,
    'No power is higher, and no feeder loss lower, than listed under Equipment.',
    ...(duties.length > 0 ? [dutyConditions(duties)] : []),
    `A person is ${formatLength(PERSON_HEIGHT_M, options.units, 1)} tall, and is assessed by ${site.averaging === 'peak' ? 'the spatial peak from foot to head' : "the spatial average where the standard allows it, with the peak held to ICNIRP 2020's local levels"}.`,
    reflectionText(site),
    ...(ambient > 0 ? [`An ambient level of ${formatPercent(ambient)} of the public limit is added everywhere.`] : []),
    ...touchConditions(verdict(), options.units),
    groundText(site, options.units) +
      ' No building or mast focuses the field, or shields what is behind it. Only the areas listed were assessed.',
    losses.length > 0
      ? `A penetration loss is credited for ${listed(losses, 20)}.`
      : 'No loss through a wall or a roof is credited.',
    neighbours.length > 0
      ? `The transmitters of ${listed(neighbours, 20)} are included. No other is.`
      : 'No transmitter is included but those listed.',
    ...(exemption?.applies ? [`The FCC exemption from routine evaluation applies: ${exemption.reason}.`] : []),
    ...antennaConditions(scene),
  ];
}

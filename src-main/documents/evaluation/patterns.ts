import type { FieldSource } from '../../engine/field/field-source';
import { ANTENNA_TYPE_NAMES, patternsFor } from '../../model/equipment/equipment';
import { along, type Box, type Point, RADIANS_PER_DEGREE } from '../../model/geometry/geometry';
import { formatBand, listed } from '../../model/quantities/format';
import { toDb } from '../../model/quantities/units';
import { across, type Content, figure, paragraph, stack } from '../drawing/flow';
import { lead, SMALL } from '../drawing/letterhead';
import { circle, INK, polygon, RULE, type Shape } from '../drawing/shapes';
import type { Report } from '../report';

const DEPTH_DB = 30;
/** Far enough for any antenna's far field. */
const RANGE_M = 20_000;
const ANGLES = Array.from({ length: 240 }, (_, i) => 1.5 * i);

function nameOf({ mounted: { antenna }, carrier }: FieldSource): string {
  const files = patternsFor(antenna, carrier.transmitter).map(({ name }) => name);
  return files.length > 0 ? listed(files, 2) : `${antenna.model || ANTENNA_TYPE_NAMES[antenna.type]}, from its figures`;
}

/** The field that the results were computed with: from above at the height of its peak, and from the side. */
function plots(source: FieldSource, { minX, minY, maxX, maxY }: Box): Shape[] {
  const { centre, antenna } = source.mounted;
  const toward = (offDeg: number, upDeg: number): number => {
    const [east, north] = along(
      [centre[0], centre[1]],
      antenna.azimuthDeg + offDeg,
      RANGE_M * Math.cos(upDeg * RADIANS_PER_DEGREE),
    );
    return source.perWatt(east, north, centre[2] + RANGE_M * Math.sin(upDeg * RADIANS_PER_DEGREE), 0, 0);
  };
  const side = ANGLES.map((angle) => toward(0, 90 - angle));
  const above = ANGLES.map((angle) => toward(angle, 90 - ANGLES[side.indexOf(Math.max(...side.slice(0, 121)))]!));
  const [peak, radius] = [Math.max(...side, ...above), Math.min((maxX - minX) / 4, (maxY - minY) / 2) - 3];
  return [above, side].flatMap((values, i) => {
    const middle: Point = [minX + radius + i * (2 * radius + 6), minY + radius + 2];
    const ring = values.map((value, j) =>
      along(middle, 180 - ANGLES[j]!, radius * Math.max(0, 1 + toDb(value / peak) / DEPTH_DB)),
    );
    return [
      ...[1, 2, 3].map((third) => circle(middle, (radius * third) / 3, { stroke: RULE, width: 0.4 })),
      polygon([ring], { stroke: INK, width: 0.7, fill: '#1f6fd0', fillOpacity: 0.15 }),
    ];
  });
}

export function patterns({ scene }: Report): Content | undefined {
  const groups = new Map<string, FieldSource[]>();
  for (const source of scene.sources) {
    const { id, name, azimuthDeg, eastM, northM, heightM, transmitters, patterns, ...figures } = source.mounted.antenna;
    const key = JSON.stringify([nameOf(source), formatBand(source.carrier.transmitter), figures]);
    groups.set(key, [...(groups.get(key) ?? []), source]);
  }
  if (groups.size === 0) return undefined;
  const cards = [...groups.values()].map((group) =>
    stack(
      figure(70, (frame) => plots(group[0]!, frame)),
      paragraph(nameOf(group[0]!), { size: 8, bold: true }),
      paragraph(
        `${formatBand(group[0]!.carrier.transmitter)}: ${listed([...new Set(group.map(({ mounted }) => mounted.antenna.name))], 6)}`,
        SMALL,
      ),
    ),
  );
  return stack(
    lead(
      `The patterns as they were used: from above with the beam upward, and from the side with it to the right. The rings are 10 dB apart. They include any tilt and steering, and the margins that the method adds.`,
    ),
    across(3, cards),
  );
}

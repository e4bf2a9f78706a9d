import { type Field, ratioField } from '../engine/field/field';
import { compile } from '../engine/scene/scene';
import { planPlane } from '../engine/zones/slices';
import { planOutline, planZones } from '../engine/zones/zones';
import { along, boxOf, type Point } from '../model/geometry/geometry';
import { ms, peakMemory, report, timed } from './measure';
import { rooftop } from './sites';

const SLICE = { kind: 'height', heightM: 22.5 } as const;

/** How far a corner of an outline is from the nearest point that is really over the limit, to half a centimetre. */
function overshootM(field: Field, corner: Point): number {
  for (let metres = 0.005; metres < 1; metres += 0.005) {
    for (let bearing = 0; bearing < 360; bearing += 10)
      if (field.bound(...along(corner, bearing, metres), SLICE.heightM) >= 1) return metres;
  }
  return 1;
}

export async function benchZones(): Promise<void> {
  const site = rooftop();
  const field = ratioField(compile(site).sources, 'public', 1);

  const corners = planOutline([planPlane(field, SLICE, 1)], 1).flat(2);
  const { minX, maxX } = boxOf(corners);
  const oneMs = await timed(() => planOutline([planPlane(field, SLICE, 1)], 1), 5);
  const sliceMs = await timed(() => planZones(compile(site), { slice: SLICE }), 5);
  report(`Rooftop slice, ${(maxX - minX).toFixed(0)} m across: public outline`, ms(oneMs));
  report('  all three outlines', ms(sliceMs));
  const overshoots = corners.map((corner) => 100 * overshootM(field, corner)).sort((a, b) => a - b);
  const [median, most, worst] = [0.5, 0.95, 1].map((share) =>
    overshoots[Math.ceil(share * overshoots.length) - 1]!.toFixed(1),
  );
  report('  outline beyond the true zone: median, 95 %, worst', `${median}, ${most}, ${worst} cm`, '5 cm; 15 at worst');
  report(
    '  all three, rough, as while dragging',
    ms(await timed(() => planZones(compile(site), { slice: SLICE, rough: true }))),
  );
  report(
    'Rooftop at its widest, all three outlines',
    ms(await timed(() => planZones(compile(site), { slice: { kind: 'widest' } }))),
    '1 s',
  );

  const tenfold = rooftop(40);
  const tenfoldMs = await timed(() => planZones(compile(tenfold), { slice: SLICE }));
  report(
    'Ten times the antennas, slice',
    `${(tenfoldMs / sliceMs).toFixed(1)} × the time, ${peakMemory()}`,
    '12 ×, 500 MB',
  );
}

import { type Field, ratioField } from '../engine/field';
import { plainPublicRatio } from '../engine/formulas';
import { compile } from '../engine/scene/scene';
import { planOutline, planZones } from '../engine/zones/zones';
import { along, boxOf, type Point, type Point3 } from '../model/geometry';
import { ms, peakMemory, report, timed } from './measure';
import { rooftop } from './sites';

const SLICE = { kind: 'height', heightM: 22.5 } as const;
const GRID_M = 0.05;
/** The plain grid takes minutes, so one row in this many is timed. */
const ROW_STRIDE = 100;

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
  const plain = plainPublicRatio(site);
  const field = ratioField(compile(site).radiators, 'public', 1);

  const points = Array.from({ length: 20_000 }, (_, i): Point3 => [...along([0, 0], i * 137.5, 30 + (i % 70)), i % 40]);
  const plainMs = await timed(() => points.forEach(plain), 1);
  const kernelMs = await timed(() => points.forEach((point) => field.bound(...point)), 5);
  const rate = (points.length * field.radiators.length) / kernelMs / 1000;
  report(
    'Pattern kernel against plain, away from the antennas',
    `${(plainMs / kernelMs).toFixed(0)} × faster, ${rate.toFixed(0)} M points/s`,
    '5 ×',
  );

  const corners = planOutline(field, SLICE, 1).flat(2);
  const { minX, minY, maxX, maxY } = boxOf(corners);
  const gridMs =
    ROW_STRIDE *
    (await timed(() => {
      for (let y = minY; y < maxY; y += GRID_M * ROW_STRIDE)
        for (let x = minX; x < maxX; x += GRID_M) plain([x, y, SLICE.heightM]);
    }, 1));
  const oneMs = await timed(() => planOutline(field, SLICE, 1), 5);
  const sliceMs = await timed(() => planZones(compile(site), { slice: SLICE }), 5);
  report(`Rooftop slice, ${(maxX - minX).toFixed(0)} m across: public outline`, ms(oneMs), '50 ms');
  report(
    '  all three outlines, against the plain 5 cm grid',
    `${ms(sliceMs)}, ${(gridMs / sliceMs).toFixed(0)} × faster`,
    '20 ×',
  );
  const overshoots = corners.map((corner) => 100 * overshootM(field, corner)).sort((a, b) => a - b);
  const [median, most, worst] = [0.5, 0.95, 1].map((share) =>
    overshoots[Math.ceil(share * overshoots.length) - 1]!.toFixed(1),
  );
  report('  outline beyond the true zone: median, 95 %, worst', `${median}, ${most}, ${worst} cm`, '5 cm');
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

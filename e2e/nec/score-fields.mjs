// Compares `keepout probe` with NEC-2's fields in free space, at the FCC's public limit and at five times that.
import { datasheetOf, decibels, densitiesAt, eachOf } from './keepout.mjs';

const HEIGHT_M = 200;

/** The path of a loop or a vertical is its upright diameter or its length. */
function shapeOf({ shape, path }) {
  const [first, last] = [path[0], path.at(-1)].map(([x, y, z]) => [x, y, z + HEIGHT_M]);
  const [eastM, northM, heightM] =
    shape === 'vee' ? [path[1][0], path[1][1], path[1][2] + HEIGHT_M] : first.map((v, i) => (v + last[i]) / 2);
  const spanM = last[2] - first[2];
  return {
    shape,
    eastM,
    northM,
    heightM,
    ...({ loop: { diameterM: spanM }, vertical: { lengthM: spanM } }[shape] ?? { wireEndsM: [first, last] }),
  };
}

/** `told` lists what Keepout is given besides the type: `pattern` or else the gain, `size`, `datasheet`, and `circle` for that model. */
function siteOf(given, told) {
  const { name, type, gainDbi, frequencyMhz, powerW, lengthM, widthM, depthM, patternFile } = given;
  const antenna = {
    name,
    type,
    heightM: HEIGHT_M,
    ...(told.includes('pattern') ? { patternFile } : { gainDbi }),
    ...(told.includes('size') && { lengthM, widthM, depthM }),
    ...(told.includes('datasheet') && datasheetOf(given)),
    ...(given.shape && told.length > 0 && shapeOf(given)),
    ...given.always,
    ...given.steering,
    transmitters: [{ name, frequencyMhz, powerW }],
  };
  const masts = [{ name, heightM: HEIGHT_M, isAntenna: false, antennas: [antenna] }];
  return { masts, ...(told.includes('circle') && { model: 'circle' }) };
}

async function scoreOne(antenna, told) {
  const points = antenna.rows;
  const ours = await densitiesAt(
    siteOf(antenna, told),
    points.map(([x, y, z]) => [x, y, z + HEIGHT_M]),
  );
  return [antenna.publicLimitWm2, 5 * antenna.publicLimitWm2].map((limit) => {
    const volume = (isOver) => points.reduce((sum, point, i) => sum + (isOver(point[3], ours[i]) ? point[4] : 0), 0);
    const ratio = volume((_, value) => value >= limit) / volume((nec) => nec > limit);
    // A steered zone holds every beam, so one beam's volume is no measure of it.
    const isSteered = (antenna.steering ?? antenna.always)?.steerSideDeg;
    return {
      over: points.filter((point) => point[3] > limit).length,
      missedDb: points.flatMap((point, i) =>
        point[3] > limit && !(ours[i] >= limit) ? decibels(point[3] / limit) : [],
      ),
      volumes: Number.isFinite(ratio) && !isSteered ? [ratio] : [],
    };
  });
}

export async function scoreFields(antennas, told) {
  const each = (await eachOf(antennas, (antenna) => scoreOne(antenna, told))).flat();
  const [missedDb, volumes] = ['missedDb', 'volumes'].map((key) => each.flatMap((one) => one[key]));
  return {
    over: each.reduce((sum, { over }) => sum + over, 0),
    missed: missedDb.length,
    worstDb: Math.max(0, ...missedDb),
    meanVolume: Math.exp(volumes.reduce((sum, ratio) => sum + Math.log(ratio), 0) / volumes.length),
    worstVolume: Math.max(...volumes),
  };
}

// Compares the verdict's figure for people on a roof with NEC-2's spatial average.
import { datasheetOf, decibels, eachOf, keepout } from './keepout.mjs';

/** A person with less than this share of the worst spot's exposure is not scored. */
const MATTERS_FROM = 0.05;

async function scoreOne(given, told) {
  const { type, frequencyMhz, powerW, centreM, lengthM, widthM, depthM, gainDbi, patternFile, rows } = given;
  const surface = told === 'factor' ? undefined : given.surface;
  const antenna = {
    name: 'A',
    type,
    heightM: centreM,
    ...{ lengthM, widthM, depthM },
    ...(told === 'datasheet' ? { gainDbi, ...datasheetOf(given) } : { patternFile }),
    transmitters: [{ name: 'T', frequencyMhz, powerW }],
  };
  const { areas } = await keepout('check', {
    averaging: 'body',
    surface,
    masts: [{ name: 'M', heightM: centreM + 2, antennas: [antenna] }],
    places: rows.map(([eastM, northM], i) => ({ name: `${i}`, eastM, northM, surface })),
  });
  const ours = areas.filter(({ kind }) => kind === 'place').map(({ publicRatio }) => publicRatio);
  const nec = rows.map(([, , , meanWm2]) => meanWm2 / given.publicLimitWm2);
  const worst = Math.max(...nec);
  return {
    worstSpotDb: decibels(Math.max(...ours) / worst),
    lowestDb: Math.min(...nec.flatMap((ratio, i) => (ratio > MATTERS_FROM * worst ? decibels(ours[i] / ratio) : []))),
    complies: worst <= 1,
    passes: Math.max(...ours) <= 1,
  };
}

/** `told` is `pattern` or `datasheet`, each with the surface, or `factor` for the pattern with the factor of 2.56. */
export async function scoreRoofs(roofs, told) {
  const each = await eachOf(roofs, (roof) => scoreOne(roof, told));
  const spots = each.map(({ worstSpotDb }) => worstSpotDb);
  return {
    meanDb: spots.reduce((sum, db) => sum + db, 0) / spots.length,
    leastDb: Math.min(...spots),
    mostDb: Math.max(...spots),
    lowestDb: Math.min(...each.map(({ lowestDb }) => lowestDb)),
    complying: each.filter(({ complies }) => complies).length,
    passed: each.filter(({ complies, passes }) => complies && passes).length,
  };
}

import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { heatRatio } from '../../model/results/heat';
import { terrainWith } from '../../model/terrain/testing';
import { compile } from '../scene/scene';
import { anySite, pointSource, SEEDED, siteWith, spread, square } from '../testing';
import { wholeField } from '../zones/slices';
import { sceneryOf } from './scenery';
import { solidsOf } from './solids';

function* trianglesOf({ positions, indices }) {
  for (let i = 0; i < indices.length; i += 3)
    yield [0, 1, 2].map((n) => [...positions.subarray(3 * indices[i + n], 3 * indices[i + n] + 3)]);
}

/** Of a closed surface whose faces look outward. */
function volumeOf(mesh) {
  let total = 0;
  for (const [a, b, c] of trianglesOf(mesh))
    total += (((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) * (a[2] + b[2] + c[2])) / 6;
  return total;
}

/** By the faces above the point, counted up if they look up and down if they look down. */
function encloses(triangles, [x, y, z]) {
  let winding = 0;
  for (const corners of triangles) {
    if (corners[0][2] < z && corners[1][2] < z && corners[2][2] < z) continue;
    const sides = [0, 1, 2].map((i) => {
      const [a, b] = [corners[(i + 1) % 3], corners[(i + 2) % 3]];
      return (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
    });
    if (Math.min(...sides) * Math.max(...sides) <= 0) continue;
    const area = sides[0] + sides[1] + sides[2];
    if ((sides[0] * corners[0][2] + sides[1] * corners[1][2] + sides[2] * corners[2][2]) / area > z)
      winding += Math.sign(area);
  }
  return winding > 0;
}

it('wraps a sphere closely', () => {
  // 8π × 25 W reach the public limit at 5 m.
  const ratio = volumeOf(solidsOf(compile(siteWith([pointSource(200 * Math.PI)]))).public) / ((4 / 3) * Math.PI * 125);
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.25);
});

it('encloses the over-limit points that are nearest to its edge', async () => {
  const terrain = terrainWith((east, north) => 500 + east / 3 + 2 * Math.sin(north / 5));
  const property = fc.property(anySite, (site) => {
    const scene = compile({ ...site, terrain });
    const [field, triangles] = [wholeField(scene, 'public', 1), [...trianglesOf(solidsOf(scene).public)]];
    for (let n = 1; n <= 60; n++) {
      const [centre, way] = [
        scene.mountedAntennas[n % scene.mountedAntennas.length].centre,
        spread(n).map((share, axis) => (share - 0.5) / (axis === 2 && n % 2 ? 5 : 1)),
      ];
      const at = (metres) => centre.map((value, axis) => value + metres * way[axis]);
      let metres = 200;
      while (field.bound(...at(metres)) < 1) metres *= 0.995;
      expect(encloses(triangles, at(metres))).toBe(true);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 6 });
});

it('gives buildings outward faces, and colours a roof for a person on it', () => {
  const buildings = [{ name: 'B', outlineM: square(0, 0, 10).reverse(), courtyardsM: [square(6, 6, 2)], heightM: 8 }];
  const { buildings: mesh, owners } = sceneryOf(compile(siteWith([pointSource(400 * Math.PI)], { buildings })), {
    isColoured: true,
  });
  expect(volumeOf(mesh)).toBeCloseTo((400 - 16) * 8, 1);
  expect(owners[0].roofEnd).toBe(mesh.indices.length / 3);
  // 2.56 × 50 / 10².
  expect(heatRatio(Math.max(...mesh.heat))).toBeCloseTo(1.28, 1);
});

import { expect, it } from 'vitest';
import { distanceM, ringAroundCircle } from '../../model/geometry/geometry';
import { square } from '../testing';
import { postsAround, reachOf } from './sign-posts';

it.each([
  // Midway along an edge between two antennas, and in the middle of four.
  [
    [
      [-10, 0],
      [10, 0],
    ],
    Math.hypot(10, 10),
  ],
  [square(0, 0, 10), Math.hypot(10, 10)],
  [[[0, 0]], Math.hypot(10, 10)],
  [[[-10, -10]], Math.hypot(20, 20)],
])('gives the distance that leaves all of a zone (%#)', (antennas, furthestM) => {
  const reachM = reachOf([[square(0, 0, 10)]], antennas);
  expect(reachM).toBeGreaterThan(furthestM - 0.005);
  expect(reachM).toBeLessThan(furthestM + 0.05);
});

it('puts a sign within 40 m of every side of a large zone', () => {
  const ring = ringAroundCircle([0, 0], 45);
  const posts = postsAround([[ring]], [[0, 0]], []);
  expect(posts).toHaveLength(4);
  for (const at of ring) expect(Math.min(...posts.map((post) => distanceM(post, at)))).toBeLessThan(40);
});

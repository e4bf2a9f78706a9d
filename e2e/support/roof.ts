const sector = (name: string, azimuthDeg: number, operator: string) => ({
  name,
  type: 'panel',
  gainDbi: 17,
  heightM: 3,
  azimuthDeg,
  transmitters: [800, 1800].map((mhz) => ({ name: `${name} ${mhz}`, frequencyMhz: mhz, powerW: 10, operator })),
});

/** Two poles on one roof: the first with two sectors, the second bare. */
export const ROOF = {
  name: 'Roof',
  model: 'pattern',
  buildings: [
    {
      name: 'Hall',
      heightM: 10,
      access: 'occupational',
      outlineM: [
        [-15, -10],
        [15, -10],
        [15, 10],
        [-15, 10],
      ],
    },
  ],
  masts: [
    { name: 'West', eastM: -8, baseM: 10, heightM: 4, antennas: [sector('A1', 0, 'Alpha'), sector('A2', 120, 'Beta')] },
    { name: 'East', eastM: 8, baseM: 10, heightM: 4 },
  ],
};

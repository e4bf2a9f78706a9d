import { expect, it } from 'vitest';
import { parseReadings } from '../../model/input/readings-table';
import { siteSchema } from '../../model/site/site';
import { verdictOf } from '../verdict/verdict';
import { compile } from './scene';

// By hand: 100 W at 0 dBi, 10 m above the meter, with a reflection of 2.56, is 0.2037 W/m²: 8.76 V/m, or 10.2 % of 2 W/m².
const siteOf = (measured, transmitters = [{ name: 'T', frequencyMhz: 216, powerW: 100 }]) =>
  siteSchema.parse({
    name: 'S',
    latitude: 49,
    longitude: 16,
    masts: [{ name: 'M', heightM: 12, antennas: [{ name: 'A', heightM: 12, gainDbi: 0, transmitters }] }],
    readings: [{ name: 'R1', eastM: 0, northM: 0, upM: 2, ...measured }],
  });

it.each([
  [{ fieldVm: 0.1 }, 'below', 'compliant'],
  [{ fieldVm: 10 }, 'above', 'compliant'],
  [{ fieldVm: 15 }, 'far above', 'incomplete'],
  [{ publicRatio: 0.08 }, 'below', 'compliant'],
  [{ occupationalRatio: 0.08 }, 'far above', 'incomplete'],
])('finds %o %s', (measured, finding, status) => {
  const scene = compile(siteOf(measured));
  expect([scene.readings[0].finding, verdictOf(scene).status]).toEqual([finding, status]);
  expect(verdictOf(scene).areas[0].publicRatio).toBeCloseTo(0.102, 1);
});

it('doubts a site near its limit whose reading is only a little high', () => {
  // 785 W gives 80 % at head height, and 22.3 V/m a metre lower. 26.5 V/m there is 1.4 times that power.
  const strong = [{ name: 'T', frequencyMhz: 216, powerW: 785 }];
  expect(verdictOf(compile(siteOf({ upM: 1, fieldVm: 22 }, strong))).status).toBe('compliant');
  expect(verdictOf(compile(siteOf({ upM: 1, fieldVm: 26.5 }, strong))).status).toBe('incomplete');
});

it('holds a reading up a mast against the field there, which no surface raises', () => {
  // 3 m under the antenna: 100 / (4π × 9) = 0.88 W/m², or 18.3 V/m. With the ground's 2.56 it would be 29.2 V/m.
  const [{ predicted, finding }] = compile(siteOf({ upM: 9, fieldVm: 29 })).readings;
  expect([predicted.fieldVm, finding]).toEqual([expect.closeTo(18.3, -0.5), 'far above']);
});

it('holds a reading against what is on the air, and not against a proposal', () => {
  const site = siteOf({ fieldVm: 15 }, [
    { name: 'T', frequencyMhz: 216, powerW: 100 },
    { name: 'New', frequencyMhz: 216, powerW: 400, status: 'proposed' },
  ]);
  expect(compile(site).readings[0].predicted.fieldVm).toBeCloseTo(8.76, 0);
  expect(verdictOf(compile(site)).scenarios.proposed.status).toBe('incomplete');
});

const ORIGIN = { latitude: 49, longitude: 16 };

it.each([
  'Name,East,North,Height,Value\nDoor,3,-4,1.5,19.42 V/m',
  '\ufeffPoint;East (m);North (m);Height (cm);Field (V/m)\r\nDoor;3;-4;150;19,42\r\n;;;;\r\n',
  'name\teastM\tnorthM\tupM\tfieldVm\nDoor\t3\t-4\t1.5\t19.42',
  'Name,X,Y,Height,Power density (mW/cm²)\nDoor,3,-4,1.5,0.1',
  'Name,Latitude,Longitude,Height,Reading\nDoor,48.999964,16.000041,1.5,1 W/m2',
])('reads %j', (text) =>
  expect(parseReadings(text, ORIGIN)).toMatchObject([
    {
      name: 'Door',
      eastM: expect.closeTo(3, 1),
      northM: expect.closeTo(-4, 1),
      upM: 1.5,
      fieldVm: expect.closeTo(19.42, 1),
    },
  ]),
);

it.each([
  ['Name,East,North,Height,Value\nA,1,1,1,5', 'give its unit'],
  ['Name,East,North,Height,Value (%)\nA,1,1,1,5', 'of which limit'],
  ['Name,East,North,Value\nA,1,1,5 V/m', 'must name'],
])('refuses %j', (text, cause) => expect(() => parseReadings(text, ORIGIN)).toThrow(cause));

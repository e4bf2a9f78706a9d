import { expect, it } from 'vitest';
import { readPoints } from './points';

const read = (text) => readPoints(Buffer.from(text));

it.each([
  'eastM,northM,upM\n1.5,-2.125,20',
  '\uFEFFUPM, name ,NorthM, EastM\r\n\r\n20,"a, b",-2.125,1.5\r\n,,,\r\n',
  'Survey of the roof\n\neastM;northM;upM\n1,5;-2,125;20',
  'sep=;\neastM;northM;upM\n1.5;-2.125;20',
  'east (m)\tnorth (m)\tup (m)\n150 cm\t−2.125\t20',
  'eastM,northM,upM\n"1,5","-2,125",20',
])('reads %j', (text) => expect(read(text)).toEqual([[1.5, -2.125, 20]]));

it.each([
  ['eastM,northM\n1,2', 'the column upM is missing'],
  ['eastM,northM,upM\n1,2,3\n\n1,,3', 'row 4, northM: a number is needed'],
  ['eastM,northM,upM\n1,5,2,3', 'row 2 has 4 cells'],
  ['eastM;northM;upM\n1,250;2;3', '"1,250" may be 1250 or 1.25'],
  ['eastM,northM,upM\n"1,2,3', 'never closed'],
])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));

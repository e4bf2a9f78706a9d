import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { keepout, writeIn } from '../support/cli';
import { test } from '../support/test';
import { expectAsReleased, shapeOf } from './shape';
import { SECOND_SITE, SITE } from './site';

const RADIO =
  '--frequency 216-220 --power 10W --tolerance 2 --loss 1 --duty 50% --count 2 --reflection 2.56 --standard fcc';
const JOB = '--mast Tower --to 6 --reach 0.5 --margin 20% --limit occupational';
const UNITS = '--power-unit dBm --power-kind transmitter --gain-unit dBd --length-unit ft --frequency-unit GHz';
const READING = '--duty-unit percent --tilt-sign down --decimal-mark point --encoding windows-1250';

/** Between them they use every flag that has been released. A name with an extension is a file in the test's folder. */
const COMMANDS = [
  `distance ${RADIO} --gain 7.6dBi --units us --json`,
  'distance --frequency 216 --power lots --gain 0',
  'probe site.json --points points.csv --json',
  'pattern panel.msi --json',
  'zones site.json --height 18 --units us --json',
  'check site.json --standard fcc --units us --json',
  'check site.json site.json --json',
  'check --db sites.db --json',
  `climb site.json ${JOB} --units us --json`,
  'climb site.json --mast Tower --antenna A3 --json',
  'climb site.json --job Lamp --json',
  ...['plan', 'evaluation', 'signs'].map((kind) => `export site.json --document ${kind} --paper a3 --json --out a.pdf`),
  `export site.json --document permit ${JOB} --out b.pdf`,
  'export site.json --document permit --job Lamp --out c.pdf',
  'export site.json --document permit --mast Tower --antenna A3 --out d.pdf',
  'export site.json --height 2 --no-images --units us --out a.svg',
  'export site.json --coordinates utm --out a.dxf',
  ...['geojson', 'kml', 'kmz', 'csv', 'xlsx', 'json', 'zip'].map((format) => `export site.json --out a.${format}`),
  'evaluate --radio RipEX --antenna OV200.2 Whip=2dBi --author Us --paper letter --units us --out e.pdf',
  `evaluate ${RADIO} --antenna Whip=2dBi --out f.pdf`,
  `import list.csv ${UNITS} ${READING} --grid local --origin 46.2,6.14 --column site=Where --default operator=Us --json`,
  'import a.xlsx --sheet Transmitters --exposure-model circle --db sites.db --dry-run --json',
  'import more.csv --mapping mapping.json --db sites.db --json',
  'add site.json hall.geojson --within 200 --grid EPSG:4326 --height-attribute tall --height-in ft --json --out g.json',
  ...['check second.json', 'zones second.json', 'probe second.json --points points.csv'].flatMap((start) => [
    `${start} --json`,
    `${start} --scenario existing --json`,
  ]),
  'check second.json --db second.db --scenario proposed --json',
  'export second.json --document evaluation --json --out g.pdf',
  'export site.json --document roof --json --out h.pdf',
  'export site.json --document outage --job Lamp --json --out i.pdf',
  'export site.json --db second.db --out j.pdf',
  'import more.csv --ignore Site --strict --size-unit mm --height-above ground --bandwidth-unit MHz --standard fcc --json',
  'restore --db sites.db --list --json',
  'restore --db sites.db --json',
];

test('the released commands give the same exit statuses and JSON shapes', ({ folder }) => {
  test.setTimeout(240_000);
  writeIn(folder, 'site.json', JSON.stringify({ format: 'keepout-site', version: 1, ...SITE }));
  copyFileSync('e2e/fixtures/v1/sites.db', join(folder, 'sites.db'));
  copyFileSync('resources/examples/panel-900-tilt6.msi', join(folder, 'panel.msi'));
  writeIn(folder, 'points.csv', 'eastM,northM,upM\n5,5,2');
  writeIn(folder, 'more.csv', 'Site,Lat,Lon,Height (m),Frequency (MHz),Power (W),Gain (dBi)\nDale,47,8,30,900,10,9');
  writeIn(folder, 'mapping.json', '{}');
  writeIn(folder, 'second.json', JSON.stringify({ format: 'keepout-site', version: 1, ...SECOND_SITE }));
  copyFileSync('e2e/fixtures/v2/sites.db', join(folder, 'second.db'));
  const corners = [
    [15.9405, 49.56],
    [15.9407, 49.56],
    [15.9407, 49.5602],
    [15.9405, 49.56],
  ];
  const hall = { type: 'Feature', properties: { tall: 30 }, geometry: { type: 'Polygon', coordinates: [corners] } };
  writeIn(folder, 'hall.geojson', JSON.stringify(hall));
  writeIn(folder, 'list.csv', 'Where,X,Y,Antenna,Height,Frequency,Power,Gain,Duty,Tilt\nHill,3,4,A,100,1.8,43,15,50,2');

  function answerTo(command: string) {
    const words = command.split(' ').map((word) => (/^\w+\.[a-z]+$/.test(word) ? join(folder, word) : word));
    const { status, json } = keepout(...words);
    return [
      `exit ${status}`,
      ...(status !== 2 && words.includes('--json') ? shapeOf(json()) : []),
      ...(words.includes('--out') && statSync(words.at(-1), { throwIfNoEntry: false })?.size
        ? ['writes its file']
        : []),
    ];
  }
  expectAsReleased('commands', Object.fromEntries(COMMANDS.map((command) => [command, answerTo(command)])));
});

test('and each still lists all its flags', () => {
  const names = ['', 'serve', ...new Set(COMMANDS.map((command) => command.split(' ')[0]))];
  const flagsOf = (name: string) =>
    keepout(...`${name} --help`.trim().split(' ')).stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
  expectAsReleased('flags', Object.fromEntries(names.map((name) => [name || 'keepout', flagsOf(name)])));
});

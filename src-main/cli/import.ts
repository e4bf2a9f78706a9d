import { type Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { builtInCatalogue } from '../formats/built-in-catalogue';
import { readInput } from '../formats/files';
import { withFlags } from '../formats/inventory/left-out';
import type { Inventory } from '../formats/inventory/read';
import { parseJson } from '../formats/json';
import { siteToJson } from '../formats/site-file';
import { decodeText } from '../formats/text';
import { InputError, quoted, within, withinAsync } from '../model/input/errors';
import {
  type AnswerKey,
  DATUMS,
  FIELD_IDS,
  flagOf,
  type Mapping,
  mappingSchema,
  unmappedIn,
} from '../model/input/mapping';
import { AS_LISTED, AS_NEW, UNLISTED_ANSWERS, type Corrections, type Reviewed } from '../model/input/review';
import { validate } from '../model/input/validate';
import { listed, plural } from '../model/quantities/format';
import { POWER_KINDS, unitsOf } from '../model/quantities/units';
import { transmittersOf } from '../model/site/site';
import { STANDARD_IDS } from '../model/site/standard';
import { defaultDatabasePath } from '../store/location';
import type { Store } from '../store/store';
import { jsonOption } from './inputs';
import { columns, print, warn } from './output';

type Flags = Partial<Record<AnswerKey, string>> & {
  db?: string;
  mapping?: string;
  column: string[];
  default: string[];
  ignore: string[];
  match: string[];
  ignoreRest?: boolean;
  unlisted?: Corrections['unlisted'];
  strict?: boolean;
  dryRun?: boolean;
  json?: boolean;
};

const ANSWERS: [AnswerKey, help: string, choices?: readonly string[]][] = [
  ['powerUnit', 'of power', unitsOf('power')],
  ['powerKind', 'what the power column holds', POWER_KINDS],
  ['gainUnit', 'of gain', unitsOf('gain')],
  ['lengthUnit', 'of heights, lengths and diameters', unitsOf('length')],
  ['sizeUnit', 'of widths, depths and dimensions', unitsOf('length')],
  ['heightAbove', "what an antenna's height is counted from", DATUMS],
  ['terrainFile', 'gives each site its ground, and lets heights above the sea be used'],
  ['frequencyUnit', 'of frequency', [...unitsOf('frequency'), 'band']],
  ['bandwidthUnit', 'of bandwidth', unitsOf('frequency')],
  ['dutyUnit', 'of duty', ['percent', 'fraction']],
  ['tiltSign', 'which way a positive tilt points', ['down', 'up']],
  ['decimalMark', 'for numbers like 1,250', ['point', 'comma']],
  ['grid', 'of X and Y: an EPSG code, "UTM 33N", or local'],
  ['origin', 'for local X and Y: "46.2, 6.14"'],
  ['xAxis', 'whether X is the easting or the northing', ['east', 'north']],
  ['sheet', "the workbook's sheet to read"],
  ['encoding', 'of a file that is not Unicode, such as windows-1250'],
  ['exposureModel', 'for new sites; without it, the one that each needs', ['circle', 'pattern']],
  ['standard', 'for every site whose rows name none', STANDARD_IDS],
];

function pairsOf(flag: string, given: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    given.map((pair) => {
      const [, name = '', value] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
      const id = FIELD_IDS.find((known) => known.toLowerCase() === name.toLowerCase());
      if (!id)
        throw new InputError(`${flag}: ${quoted(pair)} must be FIELD=VALUE, with one of ${FIELD_IDS.join(', ')}`);
      return [id, value!];
    }),
  );
}

async function savedMapping(name: string, store: Store | undefined): Promise<Mapping> {
  if (existsSync(name)) return readInput(name, (bytes) => validate(mappingSchema, parseJson(decodeText(bytes).text)));
  const source =
    store ??
    (existsSync(defaultDatabasePath()) ? (await import('../store/store')).openStore(defaultDatabasePath()) : undefined);
  const saved = source?.settings().mappings ?? [];
  const found = saved.find((each) => each.name === name);
  if (!found)
    throw new InputError(
      `--mapping: ${quoted(name)} is neither a file nor a saved mapping${saved.length > 0 ? `; saved are ${listed(saved.map((each) => quoted(each.name)))}` : ''}`,
    );
  return found.mapping;
}

function refuseOpen({ isPlaced, questions, sites, badRows, unplaced }: Inventory, isStrict = false): void {
  if (!isPlaced)
    throw new InputError(
      'no column gives a position: name them with --column latitude=HEADER --column longitude=HEADER',
    );
  const open = questions.filter(({ answered, canWait }) => !answered && !canWait);
  if (open.length > 0)
    throw new InputError(open.map((question) => withFlags(question).replace(/^the /, '')).join('; '));
  const faults = [...badRows, ...unplaced.map((name) => `${quoted(name)} has no usable position`)];
  if (isStrict && faults.length > 0) throw new InputError(`--strict: ${listed(faults, 10)}`);
  if (sites.length === 0)
    throw new InputError(
      badRows.length > 0 ? `no row can be read: ${listed(badRows, 3)}` : 'it has no rows under its header',
    );
}

function refuseUnmatched({ parts }: Corrections, review: readonly Reviewed[], { sites }: Inventory): void {
  for (const [key, answer] of Object.entries(parts)) {
    const part = review.find((each) => each.key === key);
    if (!part && !sites.some(({ name }) => name === key))
      throw new InputError(`--match: the list has no ${quoted(key)}; name a site, or an antenna as "SITE / ANTENNA"`);
    if (![AS_NEW, AS_LISTED, part?.storedAs].includes(answer))
      throw new InputError(`--match: nothing stored there is named ${quoted(answer ?? '')}`);
  }
}

export function addImport(program: Command): void {
  const collect = (value: string, earlier: string[]): string[] => [...earlier, value];
  const command = program
    .command('import')
    .description('turn a list of antennas into sites')
    .argument('<table>', 'CSV, TSV, XLSX, XLS or ODS, a row a transmitter')
    .option('--db <file>', 'also store them there, updating the sites that it already has')
    .option('--dry-run', 'with --db, only show what would change')
    .option('--mapping <name>', 'a mapping saved in the app, or a JSON file')
    .option('--column <field=header>', 'where a field is, if its header is not recognised; repeatable', collect, [])
    .option('--default <field=value>', 'for rows that lack it, such as gain=17dBi; repeatable', collect, [])
    .option('--ignore <header>', 'a column or a sheet to ignore; repeatable', collect, [])
    .option('--ignore-rest', 'ignore every other column that is not mapped')
    .option(
      '--match <listed=stored>',
      'which stored site or antenna a listed one is, as "Roof / S1=A1"; or "new", or "as listed" to replace edits; repeatable',
      collect,
      [],
    )
    .addOption(
      new Option('--unlisted <answer>', 'for stored antennas and transmitters that the list no longer has').choices(
        UNLISTED_ANSWERS,
      ),
    )
    .option('--strict', 'fail, and store nothing, if any row cannot be read')
    .addOption(jsonOption())
    .optionsGroup('For what the table does not say:');
  for (const [key, help, choices] of ANSWERS) {
    const option = new Option(`${flagOf(key)} <value>`, help);
    command.addOption(choices ? option.choices(choices) : option);
  }
  command.action(async (path: string, flags: Flags) => {
    const bytes = readInput(path, (content) => content);
    const [{ readInventory }, { planArrivals, storeArrivals }] = await Promise.all([
      import('../formats/inventory/read'),
      import('../store/inventory'),
    ]);
    const open = async (): Promise<Store> => (await import('../store/store')).openStore(resolve(flags.db!));
    // A database is not created for a table that is then refused.
    const store = flags.db && existsSync(flags.db) ? await open() : undefined;
    const saved = flags.mapping === undefined ? mappingSchema.parse({}) : await savedMapping(flags.mapping, store);
    const mapping = validate(mappingSchema, {
      ...saved,
      ...Object.fromEntries(ANSWERS.flatMap(([key]) => (flags[key] === undefined ? [] : [[key, flags[key]]]))),
      columns: { ...saved.columns, ...pairsOf('--column', flags.column) },
      ignored: [...saved.ignored, ...flags.ignore],
      defaults: { ...saved.defaults, ...pairsOf('--default', flags.default) },
    });
    const catalogue = [...(store?.catalogue() ?? []), ...builtInCatalogue()].filter(
      (entry) => entry.kind === 'antenna',
    );
    const read = (): Promise<Inventory> => withinAsync(path, () => readInventory({ bytes, mapping, catalogue }));
    if (flags.ignoreRest) mapping.ignored.push(...unmappedIn((await read()).columnQuestions));
    const inventory = await read();
    within(path, () => refuseOpen(inventory, flags.strict));
    const corrections = {
      parts: Object.fromEntries(flags.match.map((pair) => pair.split(/=(.*)/s))),
      unlisted: flags.unlisted,
    };
    const arrivals = within(path, () =>
      planArrivals(store, inventory.sites, { model: mapping.exposureModel, usual: mapping.usual, corrections }),
    );
    const review = arrivals.flatMap((arrival) => arrival.review);
    refuseUnmatched(corrections, review, inventory);
    if (flags.db && !flags.dryRun) {
      const target = store ?? (await open());
      storeArrivals(target, arrivals);
      target.close();
    }

    const warnings = [
      ...inventory.badRows.map((row) => `Left out ${row}.`),
      ...inventory.warnings,
      ...review
        .filter(({ outcome }) => outcome === 'unlisted' && !flags.unlisted)
        .map(
          ({ key }) =>
            `${key.replace(' / stored ', ' / ')} is no longer listed. Its site is incomplete until you import again with --unlisted remove or --unlisted keep.`,
        ),
      ...review.flatMap(({ kept }) => kept.map((text) => `Kept as edited: ${text}.`)),
    ];
    const changes = arrivals.flatMap(({ site, changes: own }) => own.map((change) => `${site.name}: ${change}`));
    print(
      flags,
      flags.json && { sites: arrivals.map(({ site }) => siteToJson(site)), warnings, changes, review },
      () => [
        ...columns(
          arrivals.map(({ site, outcome }) => [
            site.name,
            plural(transmittersOf(site).length, 'transmitter'),
            flags.db ? outcome : '',
          ]),
        ),
        ...changes,
        `${plural(arrivals.length, 'site')}${flags.db && !flags.dryRun ? ` in ${flags.db}` : '; nothing was stored'}.`,
      ],
    );
    if (!flags.json) warn(warnings);
  });
}

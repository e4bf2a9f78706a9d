import { cached } from '../../model/app/cache';
import { type AntennaEntry, modelName } from '../../model/equipment/catalogue';
import { type AntennaSpec, antennaSpecSchema, hasGain } from '../../model/equipment/equipment';
import { fewEnough } from '../patterns/entries';
import { defined } from './defined';

const squashed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Finds the entries for a model's name: exactly, or failing that by a part number within it. Several are judged at their worst. */
export function matcher(catalogue: readonly AntennaEntry[]): (model: string) => Partial<AntennaSpec> | undefined {
  const found = new Map<string, Partial<AntennaSpec> | undefined>();
  function match(key: string): Partial<AntennaSpec> | undefined {
    const usable = catalogue.filter(hasGain);
    const exact = usable.filter((entry) => [entry.name, modelName(entry)].map(squashed).includes(key));
    const partNumbers = (entry: AntennaEntry): string[] =>
      entry.patterns.map(({ name }) => squashed(name)).filter((name) => name.length >= 6 && /\d{4}/.test(name));
    const entries =
      exact.length > 0
        ? exact.slice(0, 1)
        : usable.filter((entry) => partNumbers(entry).some((number) => key.includes(number)));
    const [first] = entries;
    const spec = first && Object.fromEntries(antennaSpecSchema.keyof().options.map((name) => [name, first[name]]));
    // An entry's own gain outranks its patterns', so it must be the highest of any.
    const gains = entries.flatMap(({ gainDbi, patterns }) => gainDbi ?? patterns.flatMap((each) => each.gainDbi ?? []));
    const gainDbi = entries.some((entry) => entry.gainDbi !== undefined) ? Math.max(...gains) : undefined;
    return spec && defined({ ...spec, gainDbi, patterns: fewEnough(entries.flatMap(({ patterns }) => patterns)) });
  }
  return (model) => cached(found, model, () => match(squashed(model)));
}

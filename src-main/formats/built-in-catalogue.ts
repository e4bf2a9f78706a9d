import { z } from 'zod';
import entries from '../../resources/catalogue.json';
import { type CatalogueEntry, catalogueEntrySchema } from '../model/equipment/catalogue';

export function builtInCatalogue(): CatalogueEntry[] {
  return z.array(catalogueEntrySchema).parse(entries);
}

import { createHash } from 'node:crypto';
import { InputError } from '../model/input/errors';
import type { Db } from './database';

/** Images are kept apart from their sites, so that an edit carries a short key instead of megabytes. */
export interface Images {
  /** Stores an image given as a data address, and returns its key. A key is returned as it is. */
  keep(image: string): string;
  /** The data address for a key. A data address is returned as it is. */
  address(image: string): string;
}

export function openImages(db: Db): Images {
  const put = db.prepare(
    'INSERT INTO images VALUES (?, ?, NULL) ON CONFLICT DO UPDATE SET unused_since = NULL WHERE unused_since IS NOT NULL',
  );
  const get = db.prepare<[string], string>('SELECT address FROM images WHERE key = ?').pluck();
  const has = db.prepare('SELECT 1 FROM images WHERE key = ?');
  const missing = (): never => {
    throw new InputError('an image of the site is not in this database');
  };
  return {
    keep(image) {
      if (!image.startsWith('data:')) return has.get(image) ? image : missing();
      const key = `stored:${createHash('sha256').update(image).digest('hex')}`;
      put.run(key, image);
      return key;
    },
    address: (image) => (image.startsWith('data:') ? image : (get.get(image) ?? missing())),
  };
}

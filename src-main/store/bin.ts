import type { Site } from '../model/site/site';
import type { Db } from './database';

/** How long a deleted site, and an image that no site uses, are kept. */
export const KEPT_DAYS = 30;

export interface Binned {
  site: Site;
  /** ISO 8601. */
  deletedAt: string;
}

export interface Bin {
  read(id: string): Binned | null;
  write(id: string, binned: Binned | null): void;
  /** The latest first. */
  list(): { id: string; name: string; deletedAt: string }[];
}

/** What was deleted or last used before this may go. */
export function expiry(): string {
  return new Date(Date.now() - KEPT_DAYS * 86_400_000).toISOString();
}

export function openBin(db: Db): Bin {
  const select = db.prepare<[string], { json: string; deletedAt: string }>(
    'SELECT site_json AS json, deleted_at AS deletedAt FROM bin WHERE id = ?',
  );
  const list = db.prepare<[string], ReturnType<Bin['list']>[number]>(
    'SELECT id, name, deleted_at AS deletedAt FROM bin WHERE deleted_at >= ? ORDER BY deleted_at DESC',
  );
  const [put, remove] = [
    db.prepare('REPLACE INTO bin VALUES (?, ?, ?, ?)'),
    db.prepare('DELETE FROM bin WHERE id = ?'),
  ];
  return {
    read(id) {
      const row = select.get(id);
      return row ? { site: JSON.parse(row.json) as Site, deletedAt: row.deletedAt } : null;
    },
    write: (id, binned) =>
      void (binned ? put.run(id, binned.site.name, binned.deletedAt, JSON.stringify(binned.site)) : remove.run(id)),
    list: () => list.all(expiry()),
  };
}

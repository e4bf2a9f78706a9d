import { app } from 'electron';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { writeOutput } from '../../formats/files';

const preferencesSchema = z.object({
  width: z.number().int().positive().default(1440),
  height: z.number().int().positive().default(900),
  maximized: z.boolean().default(false),
  databasePath: z.string().optional(),
});

/** What the shell remembers between starts. Losing it costs only a window size, so no failure here is fatal. */
export type Preferences = z.output<typeof preferencesSchema>;

function file(): string {
  return join(app.getPath('userData'), 'shell.json');
}

export function readPreferences(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(readFileSync(file(), 'utf8')));
  } catch {
    return preferencesSchema.parse({});
  }
}

export function remember(changes: Partial<Preferences>): void {
  try {
    mkdirSync(dirname(file()), { recursive: true });
    writeOutput(file(), JSON.stringify({ ...readPreferences(), ...changes }));
  } catch (error) {
    console.error(error);
  }
}

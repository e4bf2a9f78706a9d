import { InputError, quoted } from '../../model/input/errors';

/** An entity's groups, each a code and a value. A polyline of the old kind holds those of its vertices as well. */
export interface Entity {
  type: string;
  groups: [code: number, value: string][];
  vertices: Entity[];
}

export interface Drawing {
  /** The header's $INSUNITS. */
  units?: number;
  entities: Entity[];
  blocks: Map<string, { head: Entity; entities: Entity[] }>;
}

export function textOf({ groups }: Entity, code: number): string | undefined {
  return groups.find(([each]) => each === code)?.[1];
}

export function numberOf(entity: Entity, code: number, otherwise = 0): number {
  return Number(textOf(entity, code) ?? otherwise);
}

function recordsOf(text: string): Entity[] {
  const lines = text.trimEnd().split('\n');
  const records: Entity[] = [];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    if (!/^\s*-?\d{1,4}\s*$/.test(lines[i]!))
      throw new InputError(`line ${i + 1}: ${quoted(lines[i]!)} is not a DXF group code`);
    const [code, value] = [Number(lines[i]), lines[i + 1]!.trim()];
    if (code === 0 && value === 'EOF') return records;
    if (code === 0) records.push({ type: value, groups: [], vertices: [] });
    else records.at(-1)?.groups.push([code, value]);
  }
  throw new InputError('the drawing is cut short');
}

/** Reads ASCII DXF. `dxf-parser` is not used, as it can loop for ever on a damaged file and prints to the console. */
export function readDrawing(text: string): Drawing {
  const drawing: Drawing = { entities: [], blocks: new Map() };
  let list: Entity[] | undefined;
  for (const record of recordsOf(text)) {
    if (record.type === 'SECTION') {
      list = textOf(record, 2) === 'ENTITIES' ? drawing.entities : undefined;
      const at = record.groups.findIndex(([, value]) => value === '$INSUNITS');
      if (at >= 0) drawing.units = Number(record.groups[at + 1]?.[1]);
    } else if (record.type === 'BLOCK')
      drawing.blocks.set(textOf(record, 2) ?? '', { head: record, entities: (list = []) });
    else if (record.type === 'VERTEX') list?.at(-1)?.vertices.push(record);
    else list?.push(record);
  }
  return drawing;
}

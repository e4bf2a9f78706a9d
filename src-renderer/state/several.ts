import type { Transmitter } from '$model/site/site';
import type { Editor } from './editor.svelte';
import { antennasIn, locate, type Located, nameOfAll } from './parts';

// Edits that apply to several parts at once, and to all that they hold.

/** Undefined unless all are the same. */
export function common<T>(values: readonly T[]): T | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

export function editAll(
  editor: Editor,
  parts: readonly Located[],
  recipe: (drafts: Located[]) => void,
  mergeKey?: string,
): void {
  editor.edit(
    `Edit ${nameOfAll(parts)}`,
    (site) => recipe(parts.flatMap(({ part }) => locate(site, part.id) ?? [])),
    mergeKey,
  );
}

function transmittersIn(parts: readonly Located[]): Transmitter[] {
  return antennasIn(parts).flatMap(({ transmitters }) => transmitters);
}

export function setStatus(editor: Editor, parts: readonly Located[], status: Transmitter['status']): void {
  editAll(editor, parts, (drafts) => transmittersIn(drafts).forEach((each) => (each.status = status)));
}

export function setOperator(editor: Editor, parts: readonly Located[], operator: string, mergeKey?: string): void {
  const recipe = (drafts: Located[]): void => {
    for (const { kind, part } of drafts) if (kind === 'mast') part.operator = operator || undefined;
    for (const transmitter of transmittersIn(drafts)) transmitter.operator = operator;
  };
  editAll(editor, parts, recipe, mergeKey);
}

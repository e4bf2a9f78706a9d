export interface Step<Edit> {
  label: string;
  edit: Edit;
  /** Steps that follow each other with the same key, such as the keystrokes in one field, undo as one. */
  mergeKey?: string;
  /** It takes back the steps with its key, so the history is left as it was before them. */
  cancels?: boolean;
}

export type Direction = 'undo' | 'redo';

/** The labels of the steps that undo and redo would take. */
export type HistoryLabels = Record<Direction, string | null>;

export interface History<Edit> {
  record(inverse: Step<Edit>): void;
  /** Applies the next step in that direction and returns it. If `apply` throws, the history is as it was. */
  travel(direction: Direction, apply: (edit: Edit) => Edit): Step<Edit> | undefined;
  labels(): HistoryLabels;
  clear(): void;
}

const MOST_STEPS = 500;

export function createHistory<Edit>(): History<Edit> {
  let stacks: Record<Direction, Step<Edit>[]> = { undo: [], redo: [] };
  let beforeOpen = stacks;
  let openKey: string | undefined;
  return {
    record(inverse) {
      const isOpen = inverse.mergeKey !== undefined && inverse.mergeKey === openKey;
      if (inverse.cancels) [stacks, openKey] = [isOpen ? beforeOpen : stacks, undefined];
      else if (!isOpen) {
        [beforeOpen, openKey] = [stacks, inverse.mergeKey];
        stacks = { undo: [...stacks.undo, inverse].slice(-MOST_STEPS), redo: [] };
      }
    },
    travel(direction, apply) {
      const step = stacks[direction].at(-1);
      if (!step) return undefined;
      const edit = apply(step.edit);
      stacks[direction].pop();
      stacks[direction === 'undo' ? 'redo' : 'undo'].push({ label: step.label, edit });
      openKey = undefined;
      return step;
    },
    labels: () => ({ undo: stacks.undo.at(-1)?.label ?? null, redo: stacks.redo.at(-1)?.label ?? null }),
    clear() {
      stacks = { undo: [], redo: [] };
      openKey = undefined;
    },
  };
}

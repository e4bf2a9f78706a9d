export const EXAMPLE_IDS = ['ripex-mast'] as const;
export type ExampleId = (typeof EXAMPLE_IDS)[number];

export const EXAMPLES: Record<ExampleId, { title: string; summary: string }> = {
  'ripex-mast': { title: 'Telemetry mast', summary: 'A RipEX radio modem on a stacked dipole' },
};

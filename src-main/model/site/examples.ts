export const EXAMPLE_IDS = ['ripex-mast', 'shared-rooftop', 'broadcast-tower', 'hilltop'] as const;
export type ExampleId = (typeof EXAMPLE_IDS)[number];

export const EXAMPLES: Record<ExampleId, { title: string; summary: string }> = {
  'ripex-mast': { title: 'Telemetry mast', summary: 'A RipEX radio modem on a stacked dipole' },
  'shared-rooftop': {
    title: 'Shared rooftop',
    summary: 'Two operators, and a neighbouring roof that is over the limit',
  },
  'broadcast-tower': {
    title: 'Broadcast tower',
    summary: 'FM, cellular and a link dish, with height ranges that must not be climbed',
  },
  hilltop: { title: 'Hilltop', summary: 'Made-up terrain, with a beam that meets the ridge beside the mast' },
};

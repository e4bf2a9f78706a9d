/** The verdict, and the names of its areas. */
// prettier-ignore
export const VERDICTS = {
  'area.roof': '{name}: roof',
  'area.inside': '{name}: interior',
  'area.fenced': '{surface}, within {fence}',
  'area.closed': '{surface}, within {fence} (no access)',
  'verdict.compliant': 'Compliant: at most {percent} of the {limit} limit ({area})',
  'verdict.over': 'Limit exceeded: {percent} of the {limit} limit ({area}){count, plural, =0 {} one {, and in # other area} other {, and in # other areas}}',
  'verdict.mayBeOver': 'Limit may be exceeded: {percent} of the {limit} limit ({area}){count, plural, =0 {} one {, and in # other area} other {, and in # other areas}}',
  'verdict.atLeast': 'at least {percent}',
  'verdict.withMeasures': 'Will comply with measures: without them, {percent} of the {limit} limit ({area})',
  'verdict.gaps': 'Incomplete: {count, plural, one {# input is} other {# inputs are}} missing or cannot be computed',
  'verdict.depends': 'Incomplete: the result depends on {inputs}',
  'verdict.empty': 'Incomplete: there is no transmitter to assess',
  'verdict.proposed': '{verdict}, as proposed',
  'verdict.existing': '{verdict}, as it stands',
  'verdict.otherState': '{state}, the site is {status, select, compliant {compliant at up to {percent} of the limit} incomplete {not fully known} other {at {percent} of the limit}}.',
  'verdict.alsoMissing': '{count, plural, one {# input is} other {# inputs are}} missing or cannot be computed, so the exposure may be higher.',
  'verdict.where': 'The highest exposure is {where}.',
  'verdict.assumes': 'This result relies on {inputs}.',
  'verdict.touchable': '{count, plural, one {Antenna {names} can be touched ({area}). The figure is taken {distance} from it, and it needs a label that says to keep that distance.} other {Antennas {names} can be touched ({area}). The figure is taken {distance} from them, and each needs a label that says to keep that distance.}}',
} as const;

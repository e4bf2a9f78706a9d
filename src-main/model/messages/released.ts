// Earlier releases stored English sentences where this one stores codes. These are those sentences, as they were
// released. They are read only to give stored data its codes, so no message can change a verdict by being reworded.

const PATTERN_WARNINGS = [
  ['gainInDbd', /^The gain .* has no unit and is read as dBd/],
  ['lostLineBreak', /^Line \d+ has lost a line break/],
  ['negativeLosses', /^The \w+ values are negative, and are read as gain/],
  ['raised', /^The \w+ cut never reaches 0 dB/],
  ['abovePeak', /^A cut passes 0 dB by/],
  ['absoluteGain', /^The values peak at .* absolute gain|^GUNITS declares relative dB/],
  ['cutMissing', /^It has no \w+ cut/],
  ['eitherWay', /^It does not say which way its vertical angles count/],
  ['peakAssumed', /taken at peak gain|peak gain is assumed/],
] as const;

export function releasedPatternCode(text: string): string {
  return PATTERN_WARNINGS.find(([, sentence]) => sentence.test(text))?.[0] ?? 'unknown';
}

/** The key under which a radio's setting was confirmed. */
export function releasedRadioKey({ radio, band, allowed, set }: Record<string, unknown>): string {
  return allowed === undefined
    ? `${band} is outside the bands of the ${radio}.`
    : `The ${radio} allows no less than ${allowed} at ${band}, but ${set} is set.`;
}

const OPEN_QUESTIONS = [
  ['leftOut', /^the import left out /],
  ['unsettled', /^the import has not settled /],
  ['position', /^the site's position is in doubt: /],
  ['gain', /^the gain of .* is not known, and stands at 0$/s],
  ['height', /^the height of .* is not known, and stands at 0$/s],
  ['azimuth', /^the azimuth of .* is not known, and stands at 0$/s],
] as const;

export function releasedQuestion(text: string): { code: string; antenna?: string } {
  return {
    code: OPEN_QUESTIONS.find(([, sentence]) => sentence.test(text))?.[0] ?? 'other',
    antenna: / \(antenna (.*)\)$/s.exec(text)?.[1],
  };
}

import type { SiteSummary } from '$api';
import { roundUp } from '$model/quantities/numbers';
import { type Checked, STATUS_NAMES } from '$model/results/portfolio';

export type Status = keyof typeof STATUS_NAMES;
export type SiteRow = SiteSummary & { status: Status; result?: Checked };
export type SortKey = 'name' | 'status' | 'ratio';

const collator = new Intl.Collator(undefined, { numeric: true });
const rank = ({ status }: SiteRow): number => Object.keys(STATUS_NAMES).indexOf(status);

/** Past the last figure that is printed, all tie. */
const shownRatio = ({ result }: SiteRow): number => Math.min(1000, result?.ratio ?? -1);

/** Each starts with the worst, or with A. */
export const ORDERS: Record<SortKey, (a: SiteRow, b: SiteRow) => number> = {
  name: (a, b) => collator.compare(a.name, b.name),
  status: (a, b) => rank(a) - rank(b) || ORDERS.ratio(a, b),
  ratio: (a, b) =>
    shownRatio(b) - shownRatio(a) ||
    (b.result?.areasOver ?? 0) - (a.result?.areasOver ?? 0) ||
    (b.result?.doubts.length ?? 0) - (a.result?.doubts.length ?? 0) ||
    ORDERS.name(a, b),
};

/** An incomplete site has no figure: what is known of it would read as a low one. */
export function ratioOf({ result }: SiteRow): number | undefined {
  return result?.status === 'incomplete' ? undefined : result?.ratio;
}

export function summaryOf(rows: readonly SiteRow[]): (string | number | null)[][] {
  return [
    ['Site', 'Latitude', 'Longitude', 'Verdict', 'Worst share of the limit (%)', 'Standard', 'In words'],
    ...rows.map((row) => {
      const [{ name, latitude, longitude, result }, ratio] = [row, ratioOf(row)];
      return [
        name,
        latitude,
        longitude,
        STATUS_NAMES[row.status],
        ratio === undefined ? null : roundUp(100 * ratio, 1),
        result?.standard ?? null,
        result?.headline ?? null,
      ];
    }),
  ];
}

import type { Crumb, Page, Row } from '../protocol/rows';
import { request } from './host';

const PAGE_ROWS = 100;
const MOST_KEPT = 12;

export function requestPage(number: number, columns: number): Promise<Page> {
  return request('page', { from: number * PAGE_ROWS, count: PAGE_ROWS, columns });
}

/** The rows of one layout that are near the view, pulled from the worker a page at a time. */
export class Pages {
  private readonly pages = new Map<number, Page>();
  private readonly loading = new Map<number, Promise<void>>();

  constructor(
    readonly rowCount: number,
    private readonly columns: number,
    firstPage?: Page,
  ) {
    if (firstPage) this.pages.set(0, firstPage);
  }

  row(index: number): Row | undefined {
    return this.pages.get(Math.floor(index / PAGE_ROWS))?.rows[index % PAGE_ROWS];
  }

  /** The containers around a row, outermost first. */
  trail(index: number): Crumb[] {
    const crumbs = this.pages.get(Math.floor(index / PAGE_ROWS))?.crumbs ?? [];
    const trail: Crumb[] = [];
    for (let at = this.row(index)?.crumb ?? -1; at >= 0; at = crumbs[at].parent) trail.push(crumbs[at]);
    return trail.reverse();
  }

  has(from: number, to: number): boolean {
    return this.numbersFor(from, to).every((number) => this.pages.has(number));
  }

  async load(from: number, to: number): Promise<void> {
    const wanted = this.numbersFor(from, to);
    await Promise.all(
      wanted
        .filter((number) => !this.pages.has(number))
        .map((number) => this.loading.get(number) ?? this.fetch(number)),
    );
    for (const number of this.pages.keys()) {
      if (this.pages.size > MOST_KEPT && !wanted.includes(number)) this.pages.delete(number);
    }
  }

  private fetch(number: number): Promise<void> {
    const loading = requestPage(number, this.columns)
      .then((page) => void this.pages.set(number, page))
      .finally(() => this.loading.delete(number));
    this.loading.set(number, loading);
    return loading;
  }

  private numbersFor(from: number, to: number): number[] {
    const numbers: number[] = [];
    for (
      let number = Math.floor(Math.max(0, from) / PAGE_ROWS);
      number * PAGE_ROWS < Math.min(to, this.rowCount);
      number++
    ) {
      numbers.push(number);
    }
    return numbers;
  }
}

import { createEffect, createMemo, createSignal, onCleanup, type Accessor } from "solid-js";
import { el, withEach, type Traits } from "./dom.js";

/** In CSS pixels. */
export const ROW_HEIGHT = 24;
/** Where nothing has been laid out yet. */
const ASSUMED_HEIGHT = 480;
const SPARE_ROWS = 4;

/** A scrolling list that has elements only for the rows in sight. */
export class LongList<T> {
  readonly scroller: HTMLElement;
  /** The rows that have elements. */
  readonly inSight: Accessor<readonly T[]>;
  private readonly rowCount: () => number;
  private readonly noteScroll: () => void;

  /** A list that `followsEnd` keeps its last row in sight, unless it has been scrolled away from there. */
  constructor(
    rows: Accessor<readonly T[]>,
    render: (row: Accessor<T>) => HTMLElement,
    traits: Traits,
    followsEnd = false,
  ) {
    const [scrolled, setScrolled] = createSignal(0);
    const [height, setHeight] = createSignal(ASSUMED_HEIGHT);
    let isAtEnd = followsEnd;
    const shownCount = (): number => Math.ceil(height() / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const first = createMemo(() =>
      Math.max(0, Math.min(Math.floor(scrolled() / ROW_HEIGHT) - SPARE_ROWS, rows().length - shownCount())),
    );
    this.rowCount = () => rows().length;
    this.inSight = createMemo(() => rows().slice(first(), first() + shownCount()));
    this.noteScroll = () => {
      const { scrollTop, clientHeight } = this.scroller;
      isAtEnd = followsEnd && scrollTop + clientHeight >= (this.rowCount() - 1) * ROW_HEIGHT;
      setScrolled(scrollTop);
    };
    const style = (): string => `height:${rows().length * ROW_HEIGHT}px;padding-top:${first() * ROW_HEIGHT}px`;
    const strip = withEach(el("div", { role: "none", style }), this.inSight, render);
    this.scroller = el("div", { class: "rows", tabindex: 0, onscroll: this.noteScroll, ...traits }, strip);

    createEffect(() => {
      if (rows().length > 0 && isAtEnd) this.scrollRowTo(this.rowCount() * ROW_HEIGHT);
    });
    if (typeof ResizeObserver !== "function") return;
    const observer = new ResizeObserver(() => {
      if (this.scroller.clientHeight === 0) return;
      setHeight(this.scroller.clientHeight);
      // A browser forgets where an element was scrolled to while it is hidden.
      this.scrollRowTo(isAtEnd ? this.rowCount() * ROW_HEIGHT : scrolled());
    });
    observer.observe(this.scroller);
    onCleanup(() => observer.disconnect());
  }

  /** A row that is just out of sight comes to the edge, and one that is further to the middle. */
  bringIntoSight(index: number): void {
    const { scrollTop, clientHeight } = this.scroller;
    const [top, room] = [index * ROW_HEIGHT, (clientHeight || ASSUMED_HEIGHT) - ROW_HEIGHT];
    const nearest = Math.min(top, Math.max(scrollTop, top - room));
    this.scrollRowTo(Math.abs(nearest - scrollTop) > ROW_HEIGHT ? Math.max(0, top - room / 2) : nearest);
  }

  private scrollRowTo(top: number): void {
    this.scroller.scrollTop = top;
    this.noteScroll();
  }
}

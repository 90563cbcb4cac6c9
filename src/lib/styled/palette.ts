import { memoize } from "./memoize";
import { type Look, PLAIN_LOOK } from "./style";

/** Turns the number of one look into that of another. */
export type Brush = (number: number) => number;

/** The distinct looks of a text, numbered, so that a character costs four bytes however many effects touch it. */
export class Palette {
  readonly looks: Look[] = [];
  readonly #numbers = new Map<string, number>();

  readonly #brushes = memoize((changes: string) => {
    const parsed: Partial<Look> = JSON.parse(changes);
    // Superscript wins when both are set, so a later subscript has to clear it.
    return this.brush((look) => ({ ...look, ...(parsed.subscript && { superscript: false }), ...parsed }));
  });

  numberOf(attributes: Partial<Look>): number {
    const look = { ...PLAIN_LOOK, ...attributes };
    const key = JSON.stringify(look);
    const number = this.#numbers.get(key) ?? this.looks.push(look) - 1;
    this.#numbers.set(key, number);
    return number;
  }

  brush(change: (look: Look) => Look): Brush {
    const changed: number[] = [];
    return (number) => (changed[number] ??= this.numberOf(change(this.looks[number])));
  }

  /** A brush that sets some attributes and keeps the rest. */
  setting(changes: Partial<Look>): Brush {
    return this.#brushes(JSON.stringify(changes));
  }
}

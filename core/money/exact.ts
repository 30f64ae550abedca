/** The places that a division keeps, as with `Decimal`. */
const PLACES = 40;

const powersOfTen: bigint[] = [];

function tenTo(exponent: number): bigint {
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

/**
 * A decimal as a whole count of 10^-places, for the loops that run over a whole ledger. It gives the answers of
 * `Decimal`, but reads and divides several times faster. Sums and products are exact; only `scaled` rounds.
 */
export class Exact {
  static readonly ZERO = new Exact(0n, 0);
  static readonly ONE = new Exact(1n, 0);

  private constructor(
    private readonly units: bigint,
    private readonly places: number,
  ) {}

  /** Reads digits with at most one point, and perhaps a minus. */
  static of(text: string): Exact {
    const point = text.indexOf('.');
    if (point < 0) return new Exact(BigInt(text), 0);
    return new Exact(BigInt(text.slice(0, point) + text.slice(point + 1)), text.length - point - 1);
  }

  static sum(figures: readonly string[]): Exact {
    return figures.reduce((sum, figure) => sum.plus(Exact.of(figure)), Exact.ZERO);
  }

  isZero(): boolean {
    return this.units === 0n;
  }

  isNegative(): boolean {
    return this.units < 0n;
  }

  plus(other: Exact): Exact {
    if (other.isZero()) return this;
    const places = Math.max(this.places, other.places);
    return new Exact(this.unitsAt(places) + other.unitsAt(places), places);
  }

  minus(other: Exact): Exact {
    if (other.isZero()) return this;
    const places = Math.max(this.places, other.places);
    return new Exact(this.unitsAt(places) - other.unitsAt(places), places);
  }

  times(other: Exact): Exact {
    return new Exact(this.units * other.units, this.places + other.places);
  }

  /**
   * This × `numerator` ÷ `denominator` (above 0), rounded once: at 40 places, or at its own if it has more. So a chain
   * of these never grows in length.
   */
  scaled(numerator: Exact, denominator: Exact): Exact {
    if (this.isZero()) return this;
    const places = Math.max(PLACES, this.places);
    const shift = places - this.places - numerator.places + denominator.places;
    const product = this.units * numerator.units;
    const dividend = shift > 0 ? product * tenTo(shift) : product;
    const divisor = shift < 0 ? denominator.units * tenTo(-shift) : denominator.units;
    const half = divisor >> 1n;
    return new Exact((dividend < 0n ? dividend - half : dividend + half) / divisor, places);
  }

  /** Below 0 if this is the smaller, and 0 if they are equal. */
  compare(other: Exact): number {
    const places = Math.max(this.places, other.places);
    const mine = this.unitsAt(places);
    const theirs = other.unitsAt(places);
    return mine < theirs ? -1 : mine > theirs ? 1 : 0;
  }

  /** Right to about 15 digits. */
  toNumber(): number {
    const quick = Number(this.units) / Number(tenTo(this.places));
    return quick !== 0 && Number.isFinite(quick) ? quick : Number(this.toString());
  }

  /** With no exponent and no trailing zeros. */
  toString(): string {
    const isNegative = this.isNegative();
    const digits = (isNegative ? -this.units : this.units).toString().padStart(this.places + 1, '0');
    const point = digits.length - this.places;
    let end = digits.length;
    while (end > point && digits[end - 1] === '0') end--;
    return (isNegative ? '-' : '') + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : '');
  }

  private unitsAt(places: number): bigint {
    return places === this.places ? this.units : this.units * tenTo(places - this.places);
  }
}

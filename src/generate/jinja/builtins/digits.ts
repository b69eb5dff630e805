// Decimal digits of a number that is not negative. JavaScript rounds an exact half up; Weaver goes to the even neighbour.

type Size = number | bigint;

/** The size times ten to the power of `places`, rounded. */
function scaled(size: Size, places: number): bigint {
  let denominator = 10n ** BigInt(Math.max(0, -places));
  let whole = size;
  for (; typeof whole === "number" && !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(0, places));
  const [quotient, twiceRest] = [numerator / denominator, (numerator % denominator) * 2n];
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function withPoint(digits: bigint, places: number): string {
  const text = String(digits).padStart(places + 1, "0");
  return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
}

export const fixed = (size: Size, places: number): string => withPoint(scaled(size, places), places);

/** One digit before the point and `places` after it, and the power of ten. */
export function scientific(size: Size, places: number): [mantissa: string, exponent: number] {
  if (Number(size) === 0) return [withPoint(0n, places), 0];
  // The logarithm may be one too high, and rounding may carry into a new digit.
  let exponent = Math.floor(Math.log10(Number(size))) - 1;
  while (String(scaled(size, places - exponent)).length > places + 1) exponent++;
  return [withPoint(scaled(size, places - exponent), places), exponent];
}

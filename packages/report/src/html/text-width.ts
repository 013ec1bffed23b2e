/** Groups of signs by their rough width in Helvetica, as a share of the font's size. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl|']/, 0.23],
  [/[ftrI .,:;/()[\]!-]/, 0.32],
  [/[⁰¹²³⁴-⁹⁻]/, 0.42],
  [/[mwMW%]/, 0.85],
  [/\p{Lu}/u, 0.69],
  [/[\u2e80-\u{10ffff}]/u, 1],
];

/** Without a canvas Vega takes every sign to be 0.8 wide, which cuts labels short and spreads legends out. */
export function textWidth(
  { fontSize = 11, limit }: { fontSize?: number; limit?: number },
  text: unknown,
): number {
  let width = 0;
  for (const sign of `${text}`) width += WIDTHS.find(([signs]) => signs.test(sign))?.[1] ?? 0.56;
  // A label is cut at its limit, so a long name must not take the room of the plot.
  return Math.min(width * fontSize, limit || Infinity);
}

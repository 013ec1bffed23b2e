/** From about half a value to one and a half times it, in round steps of which the value is one. */
export function sliderRange(written: string): { min: number; max: number; step: number } {
  const value = Number(written);
  const size = Math.abs(value) || 2;
  const rough = 10 ** Math.floor(Math.log10(size / 20));
  // A whole number may be a count.
  const step = Number((/^-?\d+$/.test(written) && size >= 10 ? Math.max(1, rough) : rough).toPrecision(1));
  const reach = Math.ceil(size / 2 / step - 1e-9) * step;
  const [min, max] = [value - reach, value + reach].map((end) => Number(end.toPrecision(12)));
  return { min, max, step };
}

const RAISED = [...'0123456789'].reduce(
  (text, digit) => `replace(${text}, regexp('${digit}', 'g'), '${'⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]}')`,
  "replace('' + toNumber(split(format(datum.value, '.0e'), 'e')[1]), '-', '⁻')",
);
const MANTISSA = "split(format(datum.value, '.3~e'), 'e')[0]";

/** An axis `labelExpr` that writes 10⁻⁵ and 2×10⁻⁵. */
export const POWER_LABELS = `datum.value == 0 || datum.value == 1 ? '' + datum.value : (${MANTISSA} == '1' ? '' : ${MANTISSA} + '×') + '10' + ${RAISED}`;

/** An axis `labelExpr` for any linear scale: plain numbers, unless they would be long. */
export const NUMBER_LABELS =
  "datum.value != 0 && (abs(datum.value) < 1e-3 || abs(datum.value) >= 1e6) ? replace(format(datum.value, '.6~e'), '+', '') : format(datum.value, '.8~r')";

/** At most about `most` round values between two positive ends, for a logarithmic axis. */
export function logTicks(lower: number, upper: number, most = 7): number[] {
  const [from, to] = [Math.floor(Math.log10(lower)), Math.ceil(Math.log10(upper))];
  const span = Math.log10(upper) - Math.log10(lower);
  const step = Math.max(1, Math.ceil(span / most));
  // A span of under three decades may hold only two powers of ten.
  const isWide = span > 2.2 && Math.floor(Math.log10(upper)) - Math.ceil(Math.log10(lower)) >= 2;
  const mantissas = isWide ? [1] : span > 2.2 ? [1, 3] : span > 1.2 ? [1, 2, 5] : [1, 2, 3, 5, 7];
  const ticks: number[] = [];
  for (let power = step * Math.floor(from / step); power <= to; power += step)
    ticks.push(...mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
  return ticks.filter((tick) => tick >= lower && tick <= upper);
}

type Domain = readonly [lower: number, upper: number];

interface Position {
  type: 'quantitative';
  title: string;
  scale: { type: 'log' | 'linear'; domain: number[]; nice: false; zero?: false };
  axis: { labelExpr: string; values?: number[]; tickCount?: number; labelOverlap: 'parity' };
}

/** All of an x or y encoding but its field, for a logarithmic scale. */
export function logAxis(title: string, [lower, upper]: Domain): Position {
  const values = logTicks(lower, upper);
  // 0.5 and 200 read better than 5×10⁻¹ and 2×10².
  const isShort = values.every((value) => value >= 1e-3 && value <= 1e4);
  return {
    type: 'quantitative',
    title,
    scale: { type: 'log', domain: [lower, upper], nice: false },
    axis:
      values.length > 2
        ? { labelExpr: isShort ? NUMBER_LABELS : POWER_LABELS, values, labelOverlap: 'parity' }
        : { labelExpr: NUMBER_LABELS, values: evenTicks(lower, upper), labelOverlap: 'parity' },
  };
}

function evenTicks(lower: number, upper: number): number[] {
  const rough = (upper - lower) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(lower / step);
  return Array.from({ length: Math.floor(upper / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The same for a linear scale. */
export function linearAxis(title: string, domain: Domain): Position {
  return {
    type: 'quantitative',
    title,
    scale: { type: 'linear', domain: [...domain], nice: false, zero: false },
    axis: { labelExpr: NUMBER_LABELS, tickCount: 6, labelOverlap: 'parity' },
  };
}

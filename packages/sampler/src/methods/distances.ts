export function squaredDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += (a[j] - b[j]) * (a[j] - b[j]);
  return sum;
}

/** From `u` to each of the `others`. Four sums side by side take little longer than one, which waits for each addition. */
export function squaredDistances(
  u: Float64Array,
  others: readonly Float64Array[],
  out: Float64Array,
): Float64Array {
  const last = others.length - 1;
  for (let k = 0; k <= last; k += 4) {
    const a = others[k];
    const b = others[Math.min(k + 1, last)];
    const c = others[Math.min(k + 2, last)];
    const d = others[Math.min(k + 3, last)];
    let toA = 0;
    let toB = 0;
    let toC = 0;
    let toD = 0;
    for (let j = 0; j < u.length; j++) {
      const x = u[j];
      toA += (x - a[j]) * (x - a[j]);
      toB += (x - b[j]) * (x - b[j]);
      toC += (x - c[j]) * (x - c[j]);
      toD += (x - d[j]) * (x - d[j]);
    }
    out[k] = toA;
    if (k < last) out[k + 1] = toB;
    if (k + 1 < last) out[k + 2] = toC;
    if (k + 2 < last) out[k + 3] = toD;
  }
  return out;
}

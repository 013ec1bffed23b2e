/**
 * The instructions in C, for GCC and Clang, on vectors of `size` doubles. It includes no header: <immintrin.h>
 * alone takes longer to read than a routine takes to compile. Where the vector types cannot say what one
 * instruction of x86 does, it is named, and other processors go lane by lane.
 */
export function prelude(size: number): string {
  const list = (count: number, item: (i: number) => string): string =>
    Array.from({ length: count }, (_, i) => item(i)).join(', ');
  const each = (lane: (i: number) => string): string => `(V){${list(size, lane)}}`;
  // Only the instructions for 512 bits reach all 32 registers.
  const held = size === 8 ? 'v' : 'x';
  const x86 = (instruction: string, ...inputs: string[]): string =>
    `V r; __asm__("${instruction}" : "=${held}"(r) : ${inputs.map((input) => `"${held}"(${input})`)}); return r;`;
  const round = (mode: number): string =>
    x86(`${size === 8 ? 'vrndscalepd' : 'vroundpd'} $${8 + mode}, %1, %0`, 'a');
  const pairs = list(size / 2, (i) => `const char *p${i}`);
  const insert = size === 8 ? 'vinsertf32x4' : 'vinsertf128';
  const twoQuads = (name: string, i: number): string =>
    `__asm__("vmovupd %1, %t0; vinsertf64x4 $1, %2, %0, %0" : "=v"(${name}) : "m"(*(Quad *)p${i}), "m"(*(Quad *)p${i + 1}));`;
  const shuffle = (name: string, order: number): string =>
    `__asm__("${size === 8 ? 'vshuff64x2' : 'vperm2f128'} $${order}, %2, %1, %0" : "=${held}"(*${name}) : "${held}"(a), "${held}"(b));`;

  return `typedef unsigned long long U;
typedef double V __attribute__((vector_size(${8 * size}), aligned(8)));
typedef U W __attribute__((vector_size(${8 * size})));
typedef double Pair __attribute__((vector_size(16), aligned(8)));
typedef double Quad __attribute__((vector_size(32), aligned(8)));
typedef union { V all; unsigned words[${2 * size}]; } Held;
#define F static inline __attribute__((always_inline))
#define SIGN 0x8000000000000000

F V v_constant(U even, U odd) { return (V)(W){${list(size, (i) => (i % 2 ? 'odd' : 'even'))}}; }
F V v_splat(double x) { return ${each(() => 'x')}; }
/* Left to see a table's offset, a compiler spends an instruction a lane on adding it. */
F char *v_opaque(char *p) { __asm__("" : "+r"(p)); return p; }
F V v_select(V a, V b, V mask) { return (V)(((W)a & (W)mask) | ((W)b & ~(W)mask)); }

#ifdef ${size === 8 ? '__AVX512DQ__' : '__AVX2__'}
F V v_atMost(V a, V b) { ${x86('vminpd %1, %2, %0', 'a', 'b')} }
F V v_atLeast(V a, V b) { ${x86('vmaxpd %1, %2, %0', 'a', 'b')} }
F V v_sqrt(V a) { ${x86('vsqrtpd %1, %0', 'a')} }
F V v_nearest(V a) { ${round(0)} }
F V v_floor(V a) { ${round(1)} }
F V v_ceil(V a) { ${round(2)} }
F V v_zip0(V a, V b) { ${x86('vunpcklpd %2, %1, %0', 'a', 'b')} }
F V v_zip1(V a, V b) { ${x86('vunpckhpd %2, %1, %0', 'a', 'b')} }
F U v_any(V a) {
  ${size === 8 ? 'unsigned char r; __asm__("vpmovq2m %1, %0" : "=k"(r) : "v"(a));' : 'unsigned r; __asm__("vmovmskpd %1, %0" : "=r"(r) : "x"(a));'}
  return r;
}
F V v_loadPairs(${pairs}) {
  V r;
  __asm__("vmovupd %1, %x0" : "=${held}"(r) : "m"(*(Pair *)p0));
  ${Array.from({ length: size / 2 - 1 }, (_, i) => `__asm__("${insert} $${i + 1}, %1, %0, %0" : "+${held}"(r) : "m"(*(Pair *)p${i + 1}));`).join('\n  ')}
  return r;
}
#else
F V v_atMost(V a, V b) { return v_select(b, a, (V)(b < a)); }
F V v_atLeast(V a, V b) { return v_select(b, a, (V)(a < b)); }
F V v_sqrt(V a) { return ${each((i) => `__builtin_sqrt(a[${i}])`)}; }
F V v_nearest(V a) { return ${each((i) => `__builtin_rint(a[${i}])`)}; }
F V v_floor(V a) { return ${each((i) => `__builtin_floor(a[${i}])`)}; }
F V v_ceil(V a) { return ${each((i) => `__builtin_ceil(a[${i}])`)}; }
F V v_zip0(V a, V b) { return ${each((i) => `${'ab'[i % 2]}[${i & ~1}]`)}; }
F V v_zip1(V a, V b) { return ${each((i) => `${'ab'[i % 2]}[${i | 1}]`)}; }
F U v_any(V a) { return (${list(size, (i) => `((W)a)[${i}]`).replaceAll(',', ' |')}) >> 63; }
F V v_loadPairs(${pairs}) { return ${each((i) => `((double *)p${i >> 1})[${i % 2}]`)}; }
#endif

#if ${size === 8 ? 'defined __AVX512DQ__' : size === 4 ? 'defined __AVX2__' : 0}
F void v_loadQuads(V *low, V *high, ${pairs}) {
  V a, b;
  ${size === 8 ? `${twoQuads('a', 0)}\n  ${twoQuads('b', 2)}` : 'a = *(V *)p0, b = *(V *)p1;'}
  ${shuffle('low', size === 8 ? 0x88 : 0x20)}
  ${shuffle('high', size === 8 ? 0xdd : 0x31)}
}
#else
F void v_loadQuads(V *low, V *high, ${pairs}) {
  *low = v_loadPairs(${list(size / 2, (i) => `p${i}`)});
  *high = v_loadPairs(${list(size / 2, (i) => `p${i} + 16`)});
}
#endif

/* Taken both ways round, these keep a NaN on either side, and put -0 below 0. */
F V v_min(V a, V b) { return (V)((W)v_atMost(a, b) | (W)v_atMost(b, a)); }
F V v_max(V a, V b) { return -v_min(-a, -b); }
`;
}

/** The built-in functions, in groups that one line can explain. */
export const BUILTINS: readonly { names: string[]; usage: string; meaning: string }[] = [
  {
    names: ['min', 'max'],
    usage: 'min(a, b, …), max(a, b, …)',
    meaning: 'The least and the greatest. As a limit state, min is a series system and max a parallel one.',
  },
  {
    names: ['if'],
    usage: 'if(condition, a, b)',
    meaning: 'a where the condition holds, and else b. Conditions use < <= > >= == != and, or, not.',
  },
  {
    names: ['abs', 'sign'],
    usage: 'abs(x), sign(x)',
    meaning: 'The absolute value, and the sign as −1, 0 or 1.',
  },
  {
    names: ['sqrt', 'pow'],
    usage: 'sqrt(x), pow(x, y)',
    meaning: 'The square root, and x to the power y, which is also x^y.',
  },
  {
    names: ['exp', 'ln', 'log', 'log10'],
    usage: 'exp(x), ln(x), log10(x)',
    meaning: 'The exponential and the logarithms. log is the natural one.',
  },
  { names: ['floor', 'ceil'], usage: 'floor(x), ceil(x)', meaning: 'Rounds down or up to a whole number.' },
  {
    names: ['sin', 'cos', 'tan'],
    usage: 'sin(x), cos(x), tan(x)',
    meaning: 'Sine, cosine and tangent of an angle in radians.',
  },
  {
    names: ['asin', 'acos', 'atan', 'atan2', 'arcsin', 'arccos', 'arctan'],
    usage: 'asin(x), acos(x), atan(x), atan2(y, x)',
    meaning: 'The inverse sine, cosine and tangent, in radians.',
  },
  {
    names: ['sinh', 'cosh', 'tanh'],
    usage: 'sinh(x), cosh(x), tanh(x)',
    meaning: 'The hyperbolic functions.',
  },
  {
    names: ['radians', 'degrees'],
    usage: 'radians(x), degrees(x)',
    meaning: 'Converts an angle from degrees, or to degrees.',
  },
  {
    names: ['Phi', 'Phi_inv'],
    usage: 'Phi(z), Phi_inv(p)',
    meaning: 'The standard normal distribution function Φ, and its inverse.',
  },
  {
    names: ['erf', 'erfc', 'erfinv', 'erfcinv'],
    usage: 'erf(x), erfc(x), erfinv(y), erfcinv(y)',
    meaning: 'The error function, its complement and their inverses.',
  },
  {
    names: ['gamma', 'Gamma', 'Γ'],
    usage: 'gamma(x)',
    meaning: 'The gamma function, also written Gamma or Γ.',
  },
  {
    names: ['mean', 'sd', 'nominal'],
    usage: 'mean(X), sd(X), nominal(X)',
    meaning: 'The mean, the standard deviation and the characteristic value of a variable, as constants.',
  },
  {
    names: ['quantile'],
    usage: 'quantile(X, p)',
    meaning: 'The value that a variable stays below with the probability p: its fractile.',
  },
  {
    names: ['root'],
    usage: 'root(f, x, lower, upper)',
    meaning: 'Solves an equation: the x between the bounds at which the formula f is 0.',
  },
];

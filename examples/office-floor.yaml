# The live load of an office by the JCSS Probabilistic Model Code: a sustained load that changes with the
# tenant, and brief crowds on top of it. The resistance and the dead load are illustrative.
# This finds the mean resistance that meets the target:
#
#   betaproof sweep office-floor.yaml --over R.mean=15:19:3
title: Office floor over 50 years
description: Two load processes. The methods' table shows what each common shortcut gets wrong.

time: { horizon: 50 } # years

variables:
  R: { dist: lognormal, mean: 16, cov: 0.1, unit: kN/m², role: resistance }
  G: { dist: normal, mean: 5, cov: 0.07, unit: kN/m², role: load }
  L: { from: jcss/office-sustained, process: { renewal_rate: 1/5 } }
  P: { from: jcss/office-intermittent, process: { pulse_rate: 1/0.3 } }

limit_state: R - G - L - P
target_beta: 3.8

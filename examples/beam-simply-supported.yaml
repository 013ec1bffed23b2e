# A beam whose bending resistance and load effect are both normal, so that β has a closed form:
# β = (40 − 10) / √(7.2² + 2²) = 4.015.
#
#   betaproof run beam-simply-supported.yaml
title: Simply supported beam
description: Bending at mid-span, with a code check by partial factors.

variables:
  # The characteristic resistance is the 5% value, and the design value is that over γ.
  R: { dist: normal, mean: 40, cov: 0.18, unit: kNm, role: resistance, fractile: 0.05, gamma: 1.5 }
  # The moment from 10 kN at the middle of a 4 m span. Its design value is the 95% value times γ.
  S: { dist: normal, mean: 10, cov: 0.20, unit: kNm, role: load, fractile: 0.95, gamma: 1.4 }

limit_state: R - S # failure is g <= 0
target_beta: 3.8

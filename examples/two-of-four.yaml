# A count of exceeded limits is a system too. Here the row fails when two of its four anchors are overloaded.
# The anchors share only the load, so the convolution gives the exact Pf. The numbers are illustrative.
title: Two of four anchors
description: FORM sees one pair of anchors, where there are six.

constants:
  strength: 100 # kN, the mean
  needed: 2

variables:
  S: { dist: gumbel, mean: 40, cov: 0.12, unit: kN, description: Load on each anchor }
  R1: { dist: lognormal, mean: strength, cov: 0.2, unit: kN }
  R2: { dist: lognormal, mean: strength, cov: 0.2, unit: kN }
  R3: { dist: lognormal, mean: strength, cov: 0.2, unit: kN }
  R4: { dist: lognormal, mean: strength, cov: 0.2, unit: kN }

define:
  overloaded: (S > R1) + (S > R2) + (S > R3) + (S > R4)

limit_state: needed - overloaded
target_beta: 3.8

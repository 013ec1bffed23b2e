# What is better quality control worth? Both variables are lognormal, so β has a closed form.
# This draws β against the mean resistance, with a curve for each CoV, and finds the mean that each needs:
#
#   betaproof sweep column-scatter.yaml --over R.mean=1500:3500:9 --by R.cov=0.1,0.15,0.2
title: Column, by the scatter of its strength
description: A sweep of a variable's mean, with a curve for each coefficient of variation.

variables:
  R: { dist: lognormal, mean: 2500, cov: 0.15, unit: kN, description: Axial resistance }
  N: { dist: lognormal, mean: 1000, cov: 0.2, unit: kN, description: Largest axial force in 50 years }

limit_state: R - N
target_beta: 3.8

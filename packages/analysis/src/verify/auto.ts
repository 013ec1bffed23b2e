import { square } from '@betaproof/core';
import { type Context, crudeIfCheap, estimate, type Goal, SMALLEST_PF, timed } from '@betaproof/sampler';
import { agree, type Estimate, isSound } from './agreement.ts';
import { allowance, alone, COV, canGoOn, crossCheck, effortFor, type Simulations } from './cross-check.ts';

/** Weighted samples of the prior can pass over a sharp peak of the posterior, so they only ever serve as a check. */
async function givenEvidence(context: Context, goal: Goal, exact?: Estimate): Promise<Simulations> {
  const maxSamples = Math.max(1, await allowance(context, Math.min(goal.maxSamples, 10_000), 'mc', 0.1));
  const crude = await estimate('mc', context, { ...goal, maxSamples });
  const { results, trusted } = await crossCheck(context, goal, crude, exact);
  if (trusted === crude && !isSound(crude) && results.length) return { results, trusted: results[0] };
  return { results: isSound(crude) || trusted === crude ? [crude, ...results] : results, trusted };
}

/**
 * Simulates Pf with no method given: crudely where that is cheap, and else by rare-event methods that check
 * each other. `exact` is a closed form or a convolution, where there is one.
 */
export async function simulateAutomatically(
  context: Context,
  goal: Goal,
  exact?: Estimate,
): Promise<Simulations> {
  if (goal.samples !== undefined) return alone(await estimate('mc', context, goal));
  if (context.problem.evidence) return givenEvidence(context, goal, exact);
  const { crudeWork, crudeSamples } = effortFor(context, exact);
  const usual = Math.ceil(Math.min(goal.maxSamples, Math.max(crudeSamples, crudeWork / context.cost)));
  const cheap = Math.max(1, await allowance(context, usual, 'mc', 0.4));
  const plain = { ...goal, maxSamples: cheap };
  // No method can find failures that do not exist, or that a double cannot tell from none.
  if (exact && exact.pf < SMALLEST_PF) return alone(await estimate('mc', context, plain));

  const crude = await timed('mc', () => crudeIfCheap(context, goal, cheap));
  if ((crude.cov ?? Infinity) <= goal.cov || !canGoOn(context)) return alone(crude);

  const { results, trusted } = await crossCheck(context, goal, crude, exact);
  const isCheck = exact && isSound(trusted) && agree(trusted, exact) && goal.cov >= COV.first;
  if (trusted !== crude && (trusted.status === 'ok' || isCheck)) return { results, trusted };

  // Where crude sampling can give a usable number within the budget, that settles it. Else it gives a bound.
  const likely = trusted.pf ?? 0;
  const settles =
    likely * (await allowance(context, goal.maxSamples, 'mc', 1)) > 1 / square(goal.cov) ||
    (trusted === crude && likely > 0);
  if ((trusted !== crude && !settles) || !canGoOn(context)) {
    return { results: trusted === crude ? [crude, ...results] : results, trusted };
  }
  const longer = await estimate('mc', context, settles ? goal : plain, 1);
  const better = isSound(longer) || trusted === crude;
  return { results: [...results, longer], trusted: better ? longer : trusted };
}

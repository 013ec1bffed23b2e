import { scaled } from '@betaproof/core';
import type { Mixture } from '../engine/engine.ts';
import { drawMixture } from './mixtures.ts';
import type { Pilot } from './pilot.ts';

const SAMPLES = 128;
const HALVINGS = 7;
/** With fewer variables, or more design points, failures lie close enough to those. */
const WORTHWHILE = { variables: 5, components: 8 };

/**
 * Moves each component along its ray from the origin, to where about half of its samples fail. Many skewed
 * variables, or a surface that bends in many directions, put the failures far from the design point.
 */
export async function slidToFailures(
  { engine, probe }: Pilot,
  mixture: Mixture,
  variables: number,
): Promise<Mixture> {
  if (variables < WORTHWHILE.variables || mixture.length > WORTHWHILE.components) return mixture;
  const slid: Mixture[number][] = [];
  for (const component of mixture) {
    let [low, high] = [0, 2];
    const at = (): Mixture[number] => ({ ...component, centre: scaled(component.centre, (low + high) / 2) });
    for (let halvings = 0; halvings < HALVINGS; halvings++) {
      const g = await probe.evaluate(drawMixture(engine, [{ ...at(), weight: 1 }], SAMPLES), SAMPLES);
      const share = g.filter((value) => value <= 0).length / SAMPLES;
      // A corner fails less often than a plane, however well it is aimed at.
      if (share > 0.1 && share < 0.65) break;
      if (share > 0.5) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    slid.push(at());
  }
  return slid;
}

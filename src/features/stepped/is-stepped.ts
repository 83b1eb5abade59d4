import type { Plan } from '../../core/binding/plan.js';

/** `spark.stepped` does nothing without a duration. */
export const isStepped = ({ options }: Pick<Plan, 'options'>): boolean =>
  !!(options.stepped && options.duration);

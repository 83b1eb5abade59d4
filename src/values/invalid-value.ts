/** Thrown for a mistake in the use of one of these functions. The message names the function and the cause. */
export class InvalidValue extends Error {}

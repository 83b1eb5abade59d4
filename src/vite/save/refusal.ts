/** Thrown where a save must not go on. The message is a whole sentence, for the inspector's panel. */
export class Refusal extends Error {}

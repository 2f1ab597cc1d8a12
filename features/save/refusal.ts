/** Why a story is not saved, and what to do about it, for the person who asked. */
export class Refusal extends Error {}

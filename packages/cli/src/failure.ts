/** A fault of the input or the surroundings. Its message is all that the user needs, so no stack is printed. */
export class Failure extends Error {}

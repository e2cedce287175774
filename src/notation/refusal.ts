import type { ErrorValues } from './notes';

/** Thrown inside the engine, and turned into an answer at its edge. */
export class Refused extends Error {
  constructor(
    readonly code: keyof ErrorValues,
    readonly values: Record<string, string>,
  ) {
    super(code);
  }
}

export function refuse<Code extends keyof ErrorValues>(
  code: Code,
  values: Record<ErrorValues[Code], string>,
): never {
  throw new Refused(code, values);
}

export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

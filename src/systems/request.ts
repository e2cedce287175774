export interface Failure {
  cause:
    | 'signed-out'
    | 'forbidden'
    | 'not-found'
    | 'server'
    | 'timeout'
    | 'network'
    | 'garbled'
    | 'partial'
    | 'no-way'
    | 'no-institution'
    | 'sru-off'
    | 'sru-refused'
    | 'items-unseen'
    | 'nothing-found';
  /** The HTTP status, where there was one. */
  status?: number;
}

export class SystemError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.cause);
  }
}

export function failureOf(error: unknown): Failure {
  return error instanceof SystemError ? error.failure : { cause: 'garbled' };
}

const TIME_LIMIT_MS = 20_000;
const CAUSES: Record<number, Failure['cause']> = {
  401: 'signed-out',
  403: 'forbidden',
  404: 'not-found',
  408: 'timeout',
  504: 'timeout',
};

/** A GET with the cataloguer's own sign-in. It follows no redirect to another host. */
export async function get(
  url: URL,
  headers: Record<string, string> = {},
  credentials: RequestCredentials = 'same-origin',
): Promise<{ text: string; headers: Headers }> {
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  try {
    const response = await fetch(url, {
      headers,
      signal,
      credentials,
      cache: 'no-store',
      redirect: 'manual',
    });
    const { status, ok, type } = response;
    // Single sign-on answers an expired session with a redirect.
    if (type === 'opaqueredirect') throw new SystemError({ cause: 'signed-out' });
    if (!ok) throw new SystemError({ cause: CAUSES[status] ?? 'server', status });
    return { text: await response.text(), headers: response.headers };
  } catch (error) {
    if (error instanceof SystemError) throw error;
    throw new SystemError({ cause: signal.aborted ? 'timeout' : 'network' });
  }
}

/** Tries each way in turn. A time-out ends the search, since the next way asks the same slow server. */
export async function firstThatWorks<Result>(ways: (() => Promise<Result>)[]): Promise<Result> {
  const failures: Failure[] = [];
  for (const way of ways) {
    try {
      return await way();
    } catch (error) {
      failures.push(failureOf(error));
      if (failures.at(-1)?.cause === 'timeout') break;
    }
  }
  // A way that this version lacks (400, 404) explains less than one that broke.
  const telling = failures.find(
    ({ status, cause }) => cause !== 'garbled' && status !== 400 && status !== 404,
  );
  throw new SystemError(telling ?? failures.at(-1) ?? { cause: 'garbled' });
}

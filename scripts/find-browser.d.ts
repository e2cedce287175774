export function isBrandedChrome(path: string): boolean;
export function findBrowser(env?: NodeJS.ProcessEnv): string | undefined;

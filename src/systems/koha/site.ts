import { SystemError, get } from '../request';

const SCRIPTS = '/cgi-bin/koha/';

/** A proxy may put a prefix before Koha's paths, so they are taken from the page's own. */
function kohaUrl(path: string, parameters: Record<string, string> | string[][]): URL {
  const prefix = location.pathname.slice(0, Math.max(0, location.pathname.indexOf(SCRIPTS)));
  const url = new URL(location.origin + prefix + path);
  // Not URLSearchParams, whose "+" for a space not every Koha reads back.
  const pairs = Array.isArray(parameters) ? parameters : Object.entries(parameters);
  url.search = pairs.map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
  return url;
}

async function getUnlessSignedOut(url: URL, headers?: Record<string, string>): ReturnType<typeof get> {
  const response = await get(url, headers);
  // Koha's pages answer an expired session with the sign-in form and status 200.
  if (/<(?:body[^>]*\bid=["']?main_auth|form[^>]*\bid=["']?loginform)/.test(response.text))
    throw new SystemError({ cause: 'signed-out' });
  return response;
}

export function getApi(
  path: string,
  parameters: Record<string, string>,
  headers: Record<string, string>,
): ReturnType<typeof get> {
  return getUnlessSignedOut(kohaUrl(`/api/v1/${path}`, parameters), headers);
}

export async function getScript(
  path: string,
  parameters: Record<string, string> | string[][],
): Promise<string> {
  return (await getUnlessSignedOut(kohaUrl(SCRIPTS + path, parameters))).text;
}

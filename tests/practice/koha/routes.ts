import { cookieOf, type Reply, type Request } from '../http';
import { errorPage } from '../layout';
import { apiRefusal, routeApi } from './api';
import { itemEditor } from './item-editor';
import { itemSearch } from './item-search';
import { sessionCookie, type Koha } from './koha';
import { exportRecord, showMarc } from './record-pages';
import { signIn, signInPage } from './sign-in';

const scripts: Record<string, (koha: Koha, request: Request) => Reply> = {
  '/cgi-bin/koha/cataloguing/additem.pl': itemEditor,
  '/cgi-bin/koha/catalogue/export.pl': exportRecord,
  '/cgi-bin/koha/catalogue/showmarc.pl': showMarc,
  '/cgi-bin/koha/catalogue/itemsearch.pl': itemSearch,
};

const isApi = (koha: Koha, request: Request): boolean =>
  koha.options.rest && request.path.startsWith('/api/v1/');

/** The API names its refusals; a page answers 200 with the sign-in form. */
export function refuse(koha: Koha, request: Request, status: 401 | 403 | 500 | 503): Reply {
  if (isApi(koha, request)) return apiRefusal(request, status);
  return status < 500 ? signInPage(koha, status === 403 ? 'forbidden' : 'expired') : errorPage(status);
}

export function routeKoha(koha: Koha, request: Request): Reply | undefined {
  const handler = isApi(koha, request) ? routeApi : scripts[request.path];
  if (!handler) return undefined;
  if (request.method === 'POST' && request.params.has('userid')) return signIn(koha, request);
  if (!koha.sessions.has(cookieOf(request, sessionCookie) ?? '')) return refuse(koha, request, 401);
  return handler(koha, request);
}

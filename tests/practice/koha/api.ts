import { cookieOf, jsonReply, reply, type Reply, type Request } from '../http';
import { listItems } from './api-items';
import { biblioColumns } from './columns';
import { sessionCookie, type Koha } from './koha';
import { marcOf, type MarcRecord } from './marc';
import { toIso2709, toLines, toMarcInJson, toMarcXml } from './marc-formats';
import { QueryError } from './query';

const marcFormats: Record<string, (record: MarcRecord) => string> = {
  'application/marcxml+xml': toMarcXml,
  'application/marc-in-json': toMarcInJson,
  'application/marc': toIso2709,
  'text/plain': toLines,
};

export function apiRefusal(request: Request, status: 401 | 403 | 500 | 503): Reply {
  const bodies = {
    401: {
      error: cookieOf(request, sessionCookie) ? 'Session has been expired.' : 'Authentication failure.',
    },
    403: { error: 'Authorization failure.', required_permissions: { catalogue: '1' } },
    500: { error: 'Something went wrong.', error_code: 'internal_server_error' },
    503: { error: 'Under maintenance.' },
  };
  return jsonReply(bodies[status], status);
}

function getBiblio(koha: Koha, id: number, accept = '*/*'): Reply {
  const book = koha.library.books.get(id);
  if (accept === 'application/xml') return jsonReply({ errors: [{ path: '/Accept' }] }, 400);
  if (!book) return jsonReply({ error: 'Object not found.' }, 404);
  if (accept === 'application/json') return jsonReply(biblioColumns(koha, book, id));
  const format = marcFormats[accept];
  if (!format) return jsonReply(['application/json', ...Object.keys(marcFormats)], 406);
  const type = accept === 'text/plain' ? 'application/octet-stream' : accept;
  return reply(type, format(marcOf(book, id, koha.options.flavour)));
}

export function routeApi(koha: Koha, request: Request): Reply {
  const id = /^\/api\/v1\/biblios\/(\d+)$/.exec(request.path)?.[1];
  if (id) return getBiblio(koha, Number(id), request.headers.accept);
  if (request.path !== '/api/v1/items') return jsonReply({ errors: [{ message: 'Not found.' }] }, 404);
  try {
    return listItems(koha, request);
  } catch (error) {
    if (error instanceof QueryError || error instanceof SyntaxError) return apiRefusal(request, 500);
    throw error;
  }
}

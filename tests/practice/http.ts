import type { IncomingHttpHeaders } from 'node:http';

export interface Request {
  method: string;
  /** The path without the proxy's prefix. */
  path: string;
  url: URL;
  /** The query string, and for a POST the form before it. */
  params: URLSearchParams;
  headers: IncomingHttpHeaders;
}

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export function reply(type: string, body: string, status = 200, headers = {}): Reply {
  return { status, headers: { 'content-type': type, ...headers }, body };
}

export function jsonReply(value: unknown, status = 200, headers = {}): Reply {
  return reply('application/json; charset=utf-8', JSON.stringify(value), status, headers);
}

export function redirect(location: string, headers = {}): Reply {
  return { status: 303, headers: { location, ...headers }, body: '' };
}

export function cookieOf(request: Request, name: string): string | undefined {
  const cookies = (request.headers.cookie ?? '').split(/;\s*/);
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
}

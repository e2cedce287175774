import { readFileSync } from 'node:fs';
import { Markup, markup } from './html';
import { reply, type Reply } from './http';

const style = new Markup(readFileSync(new URL('./style.css', import.meta.url), 'utf8'));

export const nonce = 'practica';

interface Page {
  title: string;
  content: Markup;
  bodyId?: string;
  language?: string;
  head?: Markup | false;
  status?: number;
}

export function pageReply({ title, content, bodyId, language = 'es-ES', head, status }: Page): Reply {
  const page = markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<title>${title} · Catálogo de práctica</title>${head}<style nonce="${nonce}">${style}</style>
</head>
<body id="${bodyId}">
<header lang="es"><a href="/">Catálogo de práctica</a>
<span>No es Koha: es una imitación para aprender, con libros inventados.</span></header>
<main>${content}</main>
</body>
</html>`;
  return reply('text/html; charset=utf-8', page.text, status, { 'x-frame-options': 'SAMEORIGIN' });
}

export function errorPage(status: number): Reply {
  const title = status === 404 ? 'Esta página no existe' : 'El servidor no pudo responder';
  return pageReply({ title, status, content: markup`<h1>${title}</h1><p>Error ${status}</p>` });
}

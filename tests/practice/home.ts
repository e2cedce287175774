import type { Exercise } from './exercises';
import { markup, type Markup } from './html';
import type { Reply } from './http';
import { pageReply } from './layout';
import type { Library } from './library';

export function exerciseText({ task, answer, reason }: Exercise): Markup {
  return markup`<p>${task}</p>
<details><summary>Ver la respuesta</summary><p><b>${answer}</b>. ${reason}</p></details>`;
}

function shelfList(library: Library): Markup {
  const items = [...library.items.values()].sort((a, b) => (a.callNumber < b.callNumber ? -1 : 1));
  const rows = items.map((item) => {
    const { author, title } = library.bookOf(item);
    return markup`<tr><td>${item.callNumber}</td><td>${author}</td><td>${title}</td></tr>`;
  });
  return markup`<table><tr><th>Signatura</th><th>Autor</th><th>Título</th></tr>${rows}</table>`;
}

export function homePage(
  library: Library,
  exercises: Map<number, Exercise>,
  editorPath: (bookId: number) => string,
): Reply {
  const cards = [...exercises].map(
    ([bookId, exercise], index) => markup`<li>
<h2><a href="${editorPath(bookId)}">${index + 1}. ${exercise.name}</a></h2>${exerciseText(exercise)}</li>`,
  );
  const content = markup`<h1>Aprenda a usar Málaga</h1>
<p>Cada ejercicio abre el formulario de un ejemplar. Puede guardar sin temor: este catálogo vive solo en su
computadora y lo olvida todo al cerrarse.</p>
<ol class="exercises">${cards}</ol>
<section class="page-section"><h2>Catálogo topográfico</h2>${shelfList(library)}</section>`;
  return pageReply({ title: 'Ejercicios', content });
}

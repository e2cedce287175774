import { all, TEXT_FIELDS, type TextField } from '../dom';

export type Meaning = 'callNumber' | 'mark' | 'class' | 'author' | 'title' | 'year';

// Whole labels, folded. Matching them whole keeps out "Asignatura", "Sig. Suplementaria" and "Call number prefix".
const NUMBER = '(?:numero|n|no|nro|num)';
const LABELS = Object.entries({
  callNumber: `signatura(?: topografica| libristica| principal)?|(?:(?:etiqueta|rotulo) d(?:el|o) )?${NUMBER} de (?:llamada|chamada)(?: local)?|llamar al numero|cota|cote|(?:full |item |local |lc |dewey decimal )?call (?:number|no)(?: label)?|shelf ?mark`,
  mark: `(?:codigo de |${NUMBER} de )?cutter(?: number)?|notac(?:ion|ao) (?:interna|de autor)|(?:clave|marca|${NUMBER}) de autor|author mark`,
  class: `(?:${NUMBER} de )?(?:clas{1,2}ificac(?:ion|ao)(?: decimal| dewey)?|cdu|cdd)|dewey|clase|classification(?: number| no)?|class(?: number)?`,
  author:
    'autor(?: ?es| a| principal| personal)?|(?:primary |main )?author(?: ?s)?|(?:entrada principal )?(?:autor personal|nombre personal|nome pessoal)|personal name|colaborador(?:es)?|contributors?',
  title:
    'titulo(?: propio| principal| del recurso| do recurso| de la obra| del libro)?|(?:resource )?title(?: proper| statement)?',
  year: '(?:ano|fecha|data)(?: de (?:publicac(?:ion|ao)|edicion))|ano|(?:publication )?year',
}).map(([meaning, pattern]) => [meaning as Meaning, new RegExp(`^(?:\\d{2,3} )?(?:${pattern})$`)] as const);

function labelsOf(field: TextField): (string | null | undefined)[] {
  const ownText = (label: Element): string =>
    [...label.childNodes]
      .filter((node) => !node.contains(field) && node.nodeName !== 'MALAGA-CONTROL')
      .map((node) => node.textContent)
      .join(' ');
  const cell = field.closest('td');
  const before = [
    field.previousSibling,
    field.previousElementSibling,
    field.parentElement?.previousElementSibling,
  ];
  return [
    ...[...(field.labels ?? [])].map(ownText),
    field.getAttribute('aria-label'),
    document.getElementById(field.getAttribute('aria-labelledby') ?? '')?.textContent,
    ...(field.labels?.length
      ? []
      : [cell?.previousElementSibling, cell?.parentElement?.firstElementChild, ...before].map(
          (node) => node?.textContent,
        )),
    field.placeholder,
  ];
}

function meaningOf(field: TextField): Meaning | undefined {
  // The first label that says anything decides, so that a decoy is not read by its neighbour's.
  const label = labelsOf(field)
    .map((text) =>
      (text ?? '')
        .slice(0, 80)
        .normalize('NFKD')
        .toLowerCase()
        .replace(/\p{M}|\((?:oblig|requ|op[ct]).*/gu, '')
        .replace(/[^a-z\d]+/g, ' ')
        .trim(),
    )
    .find(Boolean);
  return LABELS.find(([, pattern]) => pattern.test(label ?? ''))?.[0];
}

export function fieldsByMeaning(scope: ParentNode): Partial<Record<Meaning, TextField[]>> {
  const found: Partial<Record<Meaning, TextField[]>> = {};
  for (const field of all<TextField>(TEXT_FIELDS, scope)) {
    const meaning = meaningOf(field);
    if (meaning) (found[meaning] ??= []).push(field);
  }
  return found;
}

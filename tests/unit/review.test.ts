// Reviewing the audit's proposals. The books are invented.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCatalogue } from '../../src';
import { offerFor } from '../../src/api/accepted';
import { practiceOf } from '../../src/api/catalogue';
import { changesFor } from '../../src/collection/audit/changes';
import { listOf } from '../../src/collection/list';
import { patched } from '../../src/collection/review/decisions';
import { readEdit } from '../../src/collection/review/edit';
import { Review } from '../../src/collection/review/review';

const KOHA = 'https://koha.example.edu';
const STORED = JSON.parse(readFileSync('tests/stored/version-2/review.json', 'utf8')).review.value;
const [JULIO, RODAS] = ['330.1 R74;Rodríguez, Julio;Economía', '330.1 R74 ej. 2;Rodas, Luis;Precios'];

function reviewOf(rows, decisions = {}, origin?) {
  const { holdings } = readCatalogue(Buffer.from(['Signatura;Autor;Título', ...rows].join('\n')));
  const list = listOf(holdings.map((holding, at) => ({ ...holding, itemId: String(11 + at) })));
  return new Review(list, practiceOf(list, {}), decisions, origin);
}
const changed = ({ accepted, audit }) =>
  [...changesFor(accepted, audit.bench.places).values()].map(({ callNumber }) => callNumber);

test('a decision is applied, and undone by what applying it gives', () => {
  const review = reviewOf([JULIO, RODAS]);
  const [one] = review.cases;
  const patch = { [one.key]: review.decisionFor(one, 'accepted') };
  const undoing = review.apply(patch);
  expect(changed(review)).toEqual(['330.1 R741 ej. 2']);
  review.apply(undoing);
  expect([changed(review), patched(patched({}, patch), undoing)]).toEqual([[], {}]);
});

describe('stored decisions, on a newer export', () => {
  test('all open, whatever the order of the rows', () => {
    const rows = [
      '985 S42;Salas, Ana;Rentas',
      '985 P33;Paz, Ana;Lima',
      '985 P33;Paz, Ana;Cusco',
      RODAS,
      JULIO,
    ];
    expect(reviewOf(rows, STORED).cases.map(({ decision }) => decision?.choice)).toEqual([
      'same-book',
      'accepted',
      'dismissed',
    ]);
  });

  test('cover the book’s new copies, even if it now has more than the other', () => {
    const review = reviewOf([JULIO, RODAS, '330.1 R74 ej. 3;Luis Rodas;Precios'], STORED, KOHA);
    expect(changed(review)).toEqual(['330.1 R743 ej. 2', '330.1 R743 ej. 3']);
    const form = { origin: KOHA, itemId: '13', field: '330.1 R74 ej. 3' };
    expect(offerFor(patched(STORED, review.refreshed), form).to).toBe('330.1 R743 ej. 3');
  });

  test('give way where another book has taken the call number', () => {
    const review = reviewOf([JULIO, RODAS, '330.1 R743;Rodero, Eva;Rentas'], STORED, KOHA);
    expect([changed(review), review.cases[0].overtaken]).toEqual([[], { mark: 'R743' }]);
    const form = { origin: KOHA, itemId: '12', field: '330.1 R74 ej. 2' };
    expect(offerFor(patched(STORED, review.refreshed), form)).toBeUndefined();
  });

  test('keep their call number from any new proposal', () => {
    const review = reviewOf([JULIO, '330.1 R74;Rodero, Eva;Rentas', RODAS], STORED);
    const marks = review.cases.map((one) => one.decision?.marking.mark ?? review.proposalFor(one).mark);
    expect(new Set(marks).size).toBe(marks.length);
  });
});

test('an accepted change is offered only to its item, while that has its old call number', () => {
  const form = { origin: KOHA, itemId: '12', field: '330.1 R74 ej. 2' };
  const others = [{ itemId: '13' }, { origin: 'https://otra.example.edu' }, { field: '330.1 R8' }];
  expect(offerFor(STORED, form).to).toBe('330.1 R743 ej. 2');
  expect(others.map((other) => offerFor(STORED, { ...form, ...other }))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['r745', { marking: { mark: 'R745' } }],
  ['330.1 R745 ej. 2', { marking: { mark: 'R745' } }],
  ['R74 1998', { marking: { mark: 'R74', edition: '1998' } }],
  ['R74', { problem: 'unchanged' }],
  ['R76', { problem: 'taken' }],
  ['985 R745', { problem: 'not-a-mark' }],
  ['R745 t.2', { problem: 'not-a-mark' }],
  ['', { problem: 'not-a-mark' }],
])('the typed mark “%s”', (typed, expected) => {
  const { cases, audit } = reviewOf([JULIO, RODAS, '330.1 R76;Romero, Ana;Rentas']);
  expect(readEdit(typed, cases[0].book, audit.bench.places)).toMatchObject(expected);
});

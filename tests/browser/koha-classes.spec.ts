// A record with no class is offered those of the catalogue's similar books.
import { storeSettings } from './fixtures';
import { expect, test } from './koha-fixtures';

const unclassed = { author: 'Rodríguez, Marta', title: 'Crianza de abejas' };
const shelf = [
  { author: 'Palma, Luis', title: 'La crianza de la abeja', items: ['638.1 P19', '638.1 P19 ej. 2'] },
  { author: 'Eguren, Ana', title: 'Abejas y colmenas del valle', items: ['638.1 E31'] },
  { author: 'Rodríguez, Marta', title: 'Cuentos del río', items: ['869.56 R74'] },
  { author: 'Bryce, Eva', title: 'Álgebra lineal', items: ['512.5 B87'] },
];
const offers = (editor) => editor.control.getByRole('group').getByRole('button');

test('her classes come first, with their books, and nothing is written until she picks', async ({
  openBook,
  editor,
  serviceWorker,
}) => {
  await storeSettings(serviceWorker, { style: { classScheme: 'decimal-1926' } });
  await openBook(unclassed, shelf);
  await editor.button.click();
  await expect(offers(editor).nth(0)).toHaveText(
    '638.1 La crianza de la abeja · Palma, LuisAbejas y colmenas del valle · Eguren, Ana',
  );
  await expect(offers(editor).nth(1)).toHaveText('869.56 Del mismo autor: Cuentos del río');
  await expect(offers(editor).nth(2)).toHaveText(/^63\.81 /);
  await expect(editor.field).toHaveValue('');
  await offers(editor).first().click();
  await editor.expectFilled('638.1 R74');
});

test('a search that fails says so, and the class can still be typed', async ({
  practice,
  openBook,
  editor,
}) => {
  await openBook(unclassed, shelf);
  practice.faults.fail(/biblio\.title/, 500);
  await editor.button.click();
  await expect(editor.control.getByText('No se pudo buscar libros parecidos')).toBeVisible();
  await editor.answer({ Clasificación: '638.1' });
  await editor.expectFilled('638.1 R74');
});

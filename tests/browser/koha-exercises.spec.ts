import { exercises } from '../practice/exercises';
import { forLearning } from '../practice/server';
import { test } from './koha-fixtures';

test.use({ catalogue: forLearning });

for (const { name, typedClass, answer } of exercises) {
  test(`the exercise "${name}" gives the answer it promises`, async ({ practice, page, editor }) => {
    await page.goto(practice.origin);
    await page.getByRole('link', { name }).click();
    await editor.button.click();
    if (typedClass) await editor.answer({ Clasificación: typedClass });
    await editor.expectFilled(answer);
  });
}

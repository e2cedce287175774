import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Language } from '../locales/language';
import { explainRefusal } from '../locales/notation/explain';
import { Refused } from '../text/refusal';
import { EXIT } from './command';

/** Answers each line of standard input as it arrives. A bad line gets an error, and the rest go on. */
export async function answerLines(answer: (request: never) => object, language: Language): Promise<number> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    // trim() also drops a byte-order mark.
    if (!line.trim()) continue;
    if (!process.stdout.write(`${JSON.stringify(answerLine(line.trim(), answer, language))}\n`))
      await once(process.stdout, 'drain');
  }
  return EXIT.done;
}

function answerLine(line: string, answer: (request: never) => object, language: Language): object {
  // Node has already turned the bytes that are not UTF-8 into this character: "Pe�a" must not pass for "Pe a".
  if (line.includes('\uFFFD') || line.includes('\0'))
    return explainRefusal(new Refused('not-utf8', {}), language);
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch (error) {
    return explainRefusal(new Refused('not-json', { cause: (error as Error).message }), language);
  }
  return answer(request as never);
}

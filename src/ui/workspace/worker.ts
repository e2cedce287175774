import { explainRefusal } from '../../locales/notation/explain';
import { Refused } from '../../text/refusal';
import type { Call, Reply } from './client';
import { jobRunner } from './jobs';

const PROGRESS_EVERY_MS = 100;

const reply = (message: Reply): void => postMessage(message);
let reported = 0;
const runJob = jobRunner((done, total) => {
  if (done % 64 !== 0 || performance.now() - reported < PROGRESS_EVERY_MS) return;
  reported = performance.now();
  reply({ progress: done / total });
});

async function answer({ id, job, parameters, language }: Call): Promise<void> {
  try {
    reply({ id, result: await runJob(job, parameters) });
  } catch (error) {
    const { name, message } = error as Error;
    const refused =
      error instanceof Refused
        ? error
        : new Refused(name === 'QuotaExceededError' ? 'storage-full' : 'job-failed', {
            cause: message || name,
          });
    reply({ id, failure: explainRefusal(refused, language).error.message });
  }
}

// One at a time, since each job may rest on the one before.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Call>) => void (queue = queue.then(() => answer(data))));

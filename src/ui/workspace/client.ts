import browser from 'webextension-polyfill';
import { followsLibrary, type Settings } from '../../house/settings';
import type { Language } from '../../locales/language';
import type { Jobs } from './jobs';

export interface Call {
  id: number;
  job: keyof Jobs;
  parameters: unknown[];
  language: Language;
}

export interface Reply {
  id?: number;
  result?: unknown;
  failure?: string;
  progress?: number;
}

/** The page's end of the workspace's worker. */
export class Client {
  onProgress?: (share: number) => void;

  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private readonly waiting = new Map<
    number,
    { resolve: (result: never) => void; reject: (error: Error) => void }
  >();
  private lastId = 0;

  constructor(private language: Language = 'es') {
    this.worker.onmessage = ({ data: { id = 0, result, failure, progress } }: MessageEvent<Reply>) => {
      if (progress !== undefined) return this.onProgress?.(progress);
      if (failure === undefined) this.waiting.get(id)?.resolve(result as never);
      else this.waiting.get(id)?.reject(new Error(failure));
      this.waiting.delete(id);
    };
    this.worker.onerror = ({ message }) => this.waiting.forEach(({ reject }) => reject(new Error(message)));
  }

  configure(settings: Settings, language: Language): Promise<void> {
    this.language = language;
    return this.call('configure', { settings, language, follow: followsLibrary(settings.style) });
  }

  call<Job extends keyof Jobs>(
    job: Job,
    ...parameters: Parameters<Jobs[Job]>
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const id = ++this.lastId;
    this.worker.postMessage({ id, job, parameters, language: this.language } satisfies Call);
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
  }

  /** Stops whatever is running. Its calls never settle, and a write in progress is undone by the browser. */
  stop(): void {
    this.worker.terminate();
  }
}

/** For another page that has replaced the list, which an open workspace still holds. */
export function reloadWorkspaces(): void {
  for (const { location } of browser.extension.getViews({ type: 'tab' }))
    if (location.pathname === '/workspace.html') location.reload();
}

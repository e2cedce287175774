import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Version 0.1.0, which users have. */
export const OLD_RELEASE = '57efc39';

const kept = resolve(`.output/release-${OLD_RELEASE}`);

export const canBuildOldRelease = (): boolean =>
  existsSync(kept) || spawnSync('git', ['cat-file', '-e', `${OLD_RELEASE}^{commit}`]).status === 0;

/** Its folder. It is built once, from git's history, with the packages that are installed now. */
export function buildOldRelease(): string {
  if (existsSync(kept)) return kept;
  const source = mkdtempSync(join(tmpdir(), 'malaga-release-'));
  try {
    execFileSync('git', ['archive', '--output', join(source, 'source.tar'), OLD_RELEASE]);
    execFileSync('tar', ['-xf', 'source.tar'], { cwd: source });
    symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
    execSync('npx wxt build', { cwd: source, stdio: 'pipe' });
    // Under its final name only once it is whole.
    cpSync(join(source, '.output/chrome-mv3'), `${kept}.part`, { recursive: true });
    renameSync(`${kept}.part`, kept);
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
  return kept;
}

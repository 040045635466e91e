import { Cfg, parseExpr } from '../../../engine/rust';
import type { Dependency } from './manifest';

/** Whether a dependency is for the platform that the engine checks for. One for a named target never is. */
export function platformTest(specs: readonly string[]): (dependency: Dependency) => boolean {
  return ({ platform }) => {
    if (platform === undefined) return true;
    const { node } = parseExpr('Cargo.toml', platform.replace(/^\s*cfg\b/, 'cfg!'), 2021);
    return node.kind === 'macro' && new Cfg(specs).holds(node.call.body.trees);
  };
}

import { Cfg, parseExpr } from '../../../engine/rust';

/** The target whose options `Cfg` has. */
const HOST_TARGET = 'x86_64-unknown-linux-gnu';

/** Whether a key under `[target]`, such as `cfg(unix)`, is for the platform that the engine checks for. */
export function platformTest(specs: readonly string[]): (platform: string | undefined) => boolean {
  return (platform) => {
    if (platform === undefined || platform === HOST_TARGET) return true;
    const { node } = parseExpr('Cargo.toml', platform.replace(/^\s*cfg\b/, 'cfg!'), 2021);
    return node.kind === 'macro' && new Cfg(specs).holds(node.call.body.trees);
  };
}

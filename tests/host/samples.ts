/** Small inputs that the host's tests share. */
import type { Source } from '../../renderer/contract/source';

export const EXHAUSTIVE =
  'pub fn f(flag: bool) {\n    match flag {\n        true => {}\n        false => {}\n    }\n}\n';
export const LACKS_NONE = 'pub fn f(level: Option<u8>) {\n    match level {\n        Some(_) => {}\n    }\n}\n';

/** A package whose one error needs another module, a default feature and a path dependency to be found. */
export const PACKAGE = {
  'app/Cargo.toml': `[package]\nname = "app"\nversion = "0.1.0"\nedition = "2021"
    [features]\ndefault = ["dim"]\ndim = []
    [dependencies]\nsides = { path = "../sides" }\n`,
  'app/src/lib.rs': 'mod paint;\npub enum Light { On(sides::Side), #[cfg(feature = "dim")] Dim }\n',
  'app/src/paint.rs':
    'pub fn f(light: crate::Light) {\n    match light {\n        crate::Light::On(sides::Side::Left) => {}\n    }\n}\n',
  'sides/Cargo.toml': '[package]\nname = "sides"\nversion = "0.1.0"\nedition = "2021"\n',
  'sides/src/lib.rs': 'pub enum Side { Left }\n',
};
export const PACKAGE_ERROR = 'non-exhaustive patterns: `Light::Dim` not covered';

export function snippet(text: string, file = 'snippet.rs'): Source {
  return { file, texts: { [file]: text }, externs: {}, edition: 2021, rules: 'stable', typeHints: [] };
}

/** Reading Rust: the part that the hosts and the page use. */
export { Cfg } from './expand/cfg';
export type { BindingMode } from './patterns/pattern';
export { ParseCache } from './resolve/load-program';
export { parseExpr } from './syntax/parse';
export { printType } from './types/print-type';
export { lex } from './syntax/token-trees';
export type { TokenTree } from './syntax/tokens';

/** Reading what rustc and Cargo print: the part that the hosts and the page use. */
export { headOf, placeIn, type CompilerMessage } from './message';
export { readOutput, type Output } from './read-output';
export { messageAbove, rebuild, type Rebuilt } from './rebuild';

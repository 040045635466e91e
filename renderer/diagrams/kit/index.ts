export { armColour, type Colour } from '../palette';
export * from './block';
export * from './canvas';
export * from './links';
export * from './number-line';
export * from './shapes';
export * from './text';
export * from './tree';

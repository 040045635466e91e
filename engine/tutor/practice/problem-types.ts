/** The types that problems are about. */
import type { Dice } from '../dice';
import type { Difficulty } from './problem';
import { BOOL, enumeration, grouped, integer, option, result, slice, struct, tuple, whole, type Shape } from './shapes';

const plain = (type: string, names: string): Shape =>
  enumeration(type, Object.fromEntries(names.split(' ').map((name) => [name, []])));

const PAIRS = [plain('Side', 'Left Right'), plain('Mode', 'Read Write'), plain('Turn', 'Mine Yours'), BOOL, BOOL];
const LISTS = [
  plain('Light', 'Red Amber Green'),
  plain('Size', 'Small Medium Large'),
  plain('Hand', 'Rock Paper Scissors'),
  plain('Suit', 'Club Diamond Heart Spade'),
  plain('Way', 'North East South West'),
];
const NUMBERS = [
  integer('u8', [1, 10, 18, 50, 65, 100, 128, 200]),
  integer('i8', [-100, -10, -1, 0, 1, 10, 100]),
  integer('u16', [100, 200, 300, 400, 404, 500]),
  integer('i32', [-40, 0, 15, 30, 100]),
];

/** For each difficulty, the ways to make a type. */
export type ProblemTypes = Readonly<Record<Difficulty, readonly ((dice: Dice) => Shape)[]>>;

const pair = (dice: Dice): Shape => dice.pick(PAIRS);
const list = (dice: Dice): Shape => dice.pick(LISTS);
const number = (dice: Dice): Shape => dice.pick(NUMBERS);
const event = (dice: Dice): Shape => enumeration('Event', { Quit: [], Key: [BOOL], Click: [pair(dice), BOOL] });
const door = (dice: Dice): Shape => struct('Door', { open: BOOL, lock: option(pair(dice)) });

export const TUPLES: ProblemTypes = {
  easy: [(dice) => tuple(pair(dice), pair(dice)), (dice) => tuple(list(dice), BOOL)],
  medium: [(dice) => tuple(option(pair(dice)), pair(dice)), (dice) => tuple(pair(dice), BOOL, BOOL)],
  hard: [(dice) => tuple(option(BOOL), list(dice), BOOL), (dice) => tuple(result(BOOL, pair(dice)), option(BOOL))],
};

export const VARIANTS: ProblemTypes = {
  easy: [...TUPLES.easy, (dice) => option(list(dice)), (dice) => result(pair(dice), BOOL)],
  medium: [...TUPLES.medium, event, door, (dice) => result(option(BOOL), list(dice))],
  hard: [...TUPLES.hard, (dice) => tuple(event(dice), BOOL), (dice) => option(tuple(option(pair(dice)), BOOL, BOOL))],
};

export const RANGES: ProblemTypes = {
  easy: [number],
  medium: [number, (dice) => option(number(dice))],
  hard: [(dice) => tuple(number(dice), BOOL), (dice) => tuple(option(number(dice)), pair(dice))],
};

export const SLICES: ProblemTypes = {
  easy: [() => slice(whole('u8'), 3), () => slice(BOOL, 1)],
  medium: [(dice) => slice(pair(dice), 2)],
  hard: [() => slice(BOOL, 3), () => slice(option(BOOL), 2), () => tuple(slice(BOOL, 2), BOOL)],
};

export const ALTERNATIVES: ProblemTypes = {
  easy: [(dice) => option(grouped(list(dice))), (dice) => grouped(option(list(dice)))],
  medium: [(dice) => tuple(grouped(list(dice)), BOOL), (dice) => grouped(tuple(BOOL, option(pair(dice))))],
  hard: [
    (dice) => tuple(grouped(list(dice)), grouped(option(BOOL))),
    (dice) => grouped(tuple(grouped(option(BOOL)), BOOL, pair(dice))),
  ],
};

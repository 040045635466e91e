import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InferenceTable } from '../inference-table';
import { BOOL, CHAR, I32, refTo, U8, unknown, type Ty } from '../ty';
import { ImplList } from './impl-list';

const constant = (value: number): Ty => ({ kind: 'const', value: BigInt(value) });
const { ty } = fc.letrec<{ ty: Ty }>((tie) => ({
  ty: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(BOOL, CHAR, U8, I32, constant(0), constant(1), unknown('anything')),
    tie('ty').map((target) => refTo(target)),
    fc.array(tie('ty'), { maxLength: 2 }).map((elements): Ty => ({ kind: 'tuple', elements })),
  ),
}));
const header = fc.tuple(ty, ty);

function listOf(headers: readonly Ty[][]): ImplList<Ty[]> {
  const list = new ImplList((each: Ty[]) => each);
  list.all.push(...headers);
  return list;
}

test('the index leaves out no impl that trying each would find, and keeps their order', () => {
  const table = new InferenceTable();
  const agrees = (headers: Ty[][], wanted: Ty[]): void => {
    const fits = (each: Ty[]): boolean => table.unifyAll(each, wanted);
    expect(listOf(headers).mayFit(wanted, table.shallow).filter(fits)).toEqual(headers.filter(fits));
  };
  fc.assert(fc.property(fc.array(header, { minLength: 40, maxLength: 80 }), header, agrees), { seed: 1 });
});

test('of a thousand impls that differ in an inner argument, one is tried', () => {
  const headerAt = (index: number): Ty[] => [BOOL, refTo({ kind: 'array', element: U8, length: constant(index) })];
  const list = listOf(Array.from({ length: 1000 }, (_, index) => headerAt(index)));
  expect(list.mayFit(headerAt(617), (each) => each)).toEqual([headerAt(617)]);
});

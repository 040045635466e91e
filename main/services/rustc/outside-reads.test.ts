import { expect, test } from 'vitest';
import { sourceOf } from '../../../renderer/contract/studies';
import { outsideReads } from './outside-reads';

const readsOf = (text: string) =>
  outsideReads({ ...sourceOf('a/lib.rs', ''), texts: { 'a/lib.rs': text, 'held.rs': '' } });

test.each([
  ['#[path = "/mine/a.rs"] mod a;', '/mine/a.rs'],
  ['#[cfg_attr(all(), path = "../../a.rs")] mod a;', '../../a.rs'],
  ['const A: &str = std::include_str!["C:/notes.txt"];', 'C:/notes.txt'],
  ['macro_rules! m { () => { include!("/mine/a.rs"); } }', '/mine/a.rs'],
  ['include!(concat!("/mi", "ne"));', 'whatever include!(concat!("/mi", "ne")) leads to, in a/lib.rs'],
  ['use std::include_bytes as b;', 'whatever include_bytes as b leads to, in a/lib.rs'],
  ['const A: &str = env!("NAME");', 'the environment variable NAME'],
])('%s reads %s', (text, read) => {
  expect(readsOf(text)).toEqual([read]);
});

test('held files, comments, strings and ordinary names read nothing', () => {
  const text = `#[path = "../held.rs"] mod a; include!("b.rs"); // include!("/a")
    fn f(include: bool) { let path = "/a"; let _ = "include!(\\"/a\\")"; std::env::args(); }`;
  expect(readsOf(text)).toEqual([]);
});

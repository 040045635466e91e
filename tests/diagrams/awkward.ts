import { matchOn } from './views';

export const LONG_NAME = 'Name'.repeat(50);

/** Sources whose text or size is hard to draw. */
export const AWKWARD = [
  matchOn('(&str, char)', [
    '("</script><&>]]>", _)',
    `("日本語 🦀 👨‍👩‍👧", '\`')`,
    '("\\0\\n\\"", \'𝄞\'..)',
    `("${LONG_NAME}", _)`,
  ]),
  matchOn(
    `Option<${LONG_NAME}>`,
    [`Some(${LONG_NAME}::A${LONG_NAME} { f${LONG_NAME}: 1 })`, `Some(v${LONG_NAME}) if g${LONG_NAME}()`],
    `enum ${LONG_NAME} { A${LONG_NAME} { f${LONG_NAME}: u128 }, B${LONG_NAME}(bool) }`,
  ),
  matchOn('色', ['色::赤', '色::青(0)'], 'enum 色 { 赤, 青(u8), 緑 }'),
  matchOn(`(${'bool, '.repeat(60)})`, [`(${'true, '.repeat(60)})`, '(false, ..)']),
  matchOn(`${'Option<'.repeat(40)}bool${'>'.repeat(40)}`, [`${'Some('.repeat(40)}true${')'.repeat(40)}`]),
  matchOn(
    'i128',
    Array.from({ length: 1200 }, (_, arm) => `${arm * 3}..=${arm * 3 + (arm % 4)}`),
  ),
];

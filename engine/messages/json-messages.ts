/** rustc's JSON, bare or in Cargo's wrapper, is turned into its text, so that one reader serves both. */

type Json = Readonly<Record<string, unknown>>;

const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});
const asObjects = (value: unknown): Json[] => (Array.isArray(value) ? value.slice(0, 100).map(asObject) : []);
const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** Empty for what is no diagnostic, or is cut short. */
export function renderedJson(json: string): string {
  let outer: Json;
  try {
    outer = asObject(JSON.parse(json));
  } catch {
    return '';
  }
  const diagnostic = outer.reason === undefined ? outer : asObject(outer.message);
  const rendered = asText(diagnostic.rendered);
  if (rendered.includes('--> ')) return rendered;
  const code = /^E\d{4}$/.exec(asText(asObject(diagnostic.code).code))?.[0];
  const notes = asObjects(diagnostic.children).filter(({ level }) => level === 'note');
  return [
    `${asText(diagnostic.level)}${code ? `[${code}]` : ''}: ${asText(diagnostic.message)}`,
    ...quotedBy(diagnostic),
    ...notes.flatMap((note) => [`note: ${asText(note.message)}`, ...quotedBy(note)]),
  ].join('\n');
}

function quotedBy({ spans }: Json): string[] {
  const primaryFirst = asObjects(spans).sort((a, b) => Number(b.is_primary === true) - Number(a.is_primary === true));
  return primaryFirst.flatMap((span) => [
    `--> ${asText(span.file_name)}:${asText(span.line_start)}:${asText(span.column_start)}`,
    ...asObjects(span.text).flatMap(({ text, highlight_start: from, highlight_end: to }, index) => {
      const marks = asText(text).replace(/./g, (_, at: number) =>
        Number(asText(from)) <= at + 1 && at + 1 < Number(asText(to)) ? '^' : ' ',
      );
      return [
        `${Number(asText(span.line_start)) + index} | ${asText(text)}`,
        `| ${marks.trimEnd()} ${asText(span.label)}`,
      ];
    }),
  ]);
}

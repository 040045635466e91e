/** The zip file of a deck. Its list of content types is made from its parts, so it can name no other. */
import { posix } from 'node:path';
import { zipSync, type Zippable } from 'fflate';
import { RELATIONS, SCHEMAS } from './xml';

/** A kind of relationship, and the path of the part that it leads to. The first has the id `rId1`. */
export type Link = readonly [kind: string, path: string];

export interface Part {
  readonly path: string;
  /** Absent for a picture, which goes by its extension. */
  readonly type?: string;
  readonly content: string | Uint8Array;
  readonly links?: readonly Link[];
}

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = 'application/vnd.openxmlformats-package';
const BY_EXTENSION = {
  rels: `${PACKAGE}.relationships+xml`,
  xml: 'application/xml',
  png: 'image/png',
  svg: 'image/svg+xml',
};

export const PROPERTIES_TYPE = `${PACKAGE}.core-properties+xml`;

export function officeType(name: string): string {
  return `application/vnd.openxmlformats-officedocument.${name}+xml`;
}

export function packaged(parts: readonly Part[], entries: readonly Link[]): Uint8Array {
  const types = [
    ...Object.entries(BY_EXTENSION).map(
      ([extension, type]) => `<Default Extension="${extension}" ContentType="${type}"/>`,
    ),
    ...parts.flatMap(({ path, type }) => (type ? `<Override PartName="/${path}" ContentType="${type}"/>` : [])),
  ];
  const xml = (text: string): Uint8Array => Buffer.from(HEAD + text);
  const files: Zippable = {
    '[Content_Types].xml': xml(`<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`),
    '_rels/.rels': xml(relationships('.', entries)),
  };
  for (const { path, content, links } of parts) {
    const { dir, base } = posix.parse(path);
    files[path] = typeof content === 'string' ? xml(content) : [content, { level: 0 }];
    if (links) files[`${dir}/_rels/${base}.rels`] = xml(relationships(dir, links));
  }
  return zipSync(files);
}

function relationships(folder: string, links: readonly Link[]): string {
  const each = links.map(([kind, path], index) => {
    const type =
      kind === 'core-properties' ? `${SCHEMAS}/package/2006/relationships/metadata/${kind}` : `${RELATIONS}/${kind}`;
    return `<Relationship Id="rId${index + 1}" Type="${type}" Target="${posix.relative(folder, path)}"/>`;
  });
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

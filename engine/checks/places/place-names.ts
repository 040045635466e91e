import type { Expr } from '../../rust/syntax/ast';
import { lengthOf, type Ty } from '../../rust/types/ty';
import type { Column } from '../../usefulness/matrix';
import type { CheckedSite } from '../matching/checked-site';
import { variantOf } from '../matching/print-pattern';

const LONGEST_NAME = 28;

/** Names for the places within a site's matched value. */
export class PlaceNames {
  /** The matched place as written, or `value` where that is long or there is none. */
  readonly scrutinee: string;
  private readonly names = new WeakMap<Column<Ty>, string>();

  constructor(private readonly checked: Pick<CheckedSite, 'site' | 'textOf'>) {
    const text = checked.site.scrutinee && checked.textOf(checked.site.scrutinee.span);
    this.scrutinee = text && text.length <= LONGEST_NAME ? text : 'value';
  }

  /** Such as `p.0`, `*r` or `s[len-1]`. A long name keeps its end, which tells it from its neighbours. */
  of(column: Column<Ty>): string {
    let name = this.names.get(column);
    if (name === undefined) {
      const letters = [...this.spell(column)];
      name = letters.length > LONGEST_NAME ? `…${letters.slice(1 - LONGEST_NAME).join('')}` : letters.join('');
      this.names.set(column, name);
    }
    return name;
  }

  private spell({ origin }: Column<Ty>): string {
    if (!origin) return this.scrutinee;
    const { column, ctor, index } = origin;
    const element = column.origin ? undefined : this.writtenElements()[index];
    const written = element && this.checked.textOf(element.span);
    if (written && written.length <= LONGEST_NAME) return written;

    const base = this.of(column);
    // Only a path, a call or a field can stand before a dot without parentheses.
    const tight = /^[*&!-]| /.test(base.replace(/\(.*\)|\[.*\]/, '()')) ? `(${base})` : base;
    if (ctor.kind === 'ref' || ctor.kind === 'deref') {
      if (base.startsWith('&')) return base.replace(/^&(mut )?/, '');
      return `*${base.startsWith('*') ? base : tight}`;
    }
    if (ctor.kind !== 'slice') return `${tight}.${variantOf(column.type, ctor)?.fields[index]?.name ?? index}`;
    // Indexing looks through references by itself.
    const indexed = /^\*+\w+$/.test(base) ? base.replaceAll('*', '') : tight;
    if (index < ctor.prefix) return `${indexed}[${index}]`;
    const fromEnd = ctor.prefix + ctor.suffix - index;
    const length = column.type.kind === 'array' ? lengthOf(column.type) : undefined;
    return `${indexed}[${length === undefined ? `len-${fromEnd}` : length - fromEnd}]`;
  }

  /** In `match (a, b)`, the fields have names of their own. */
  private writtenElements(): readonly Expr[] {
    const { syntax } = this.checked.site;
    const value = 'scrutinee' in syntax ? syntax.scrutinee : undefined;
    return value?.kind === 'tuple' ? value.elements : [];
  }
}

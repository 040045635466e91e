import type { TreeNode } from '../../../engine/explain/specialization/data';
import { block, label, layers, legendOfBlock, legendOfLine, legendOfShape, line, LOOKS } from '../kit';
import type { LegendEntry } from '../scene';
import { STRIKE, VALIDITY_LINES } from './matrix-card';

/** Only what these nodes show. */
export function legendOf(nodes: readonly TreeNode[]): LegendEntry[] {
  const edges = new Set(nodes.map((node) => node.edge?.kind));
  const columns = nodes.flatMap(({ content }) => (content.kind === 'matrix' ? content.columns : []));
  const has = (validity: string): boolean => columns.some((each) => each.validity === validity);
  const strikes = nodes.some(
    ({ content }) => content.kind === 'matrix' && content.rows.some((each) => each.kind === 'row' && each.unreachable),
  );
  const empty = edges.has('empty') || edges.has('required');
  return [
    edges.has('written') && legendOfLine({}, 'written in a row'),
    (edges.has('missing') || empty) && legendOfLine({ dash: 'dashed' }, 'missing from every row'),
    empty && legendOfShape(LOOKS.empty, 'has no values'),
    strikes &&
      legendOfBlock(
        layers([
          label('arm', { size: 11 }),
          block(
            0,
            0,
            line(
              [
                { x: -2, y: 8 },
                { x: 22, y: 8 },
              ],
              STRIKE,
            ),
          ),
        ]),
        'never runs',
      ),
    has('known-valid') && legendOfLine(VALIDITY_LINES['known-valid'], 'place known valid'),
    has('maybe-invalid') && legendOfLine(VALIDITY_LINES['maybe-invalid'], 'place maybe invalid'),
  ].filter((entry) => entry !== false);
}

import type { ReactNode } from 'react';
import type { Block, Blocks, Words } from '../../../core/describe/blocks';
import { DataTable } from '../../components/DataTable';
import { Foldable } from './Foldable';
import { Tiles } from './Tiles';

const TONES = { note: 'hint', verdict: 'callout', warning: 'callout problem' };

const inline = (words: Words): ReactNode =>
  [words].flat().map((part, i) => (typeof part === 'string' ? part : <code key={i}>{part.code}</code>));

function OneBlock({ block }: { block: Block }): ReactNode {
  if ('heading' in block) return <h3>{block.heading}</h3>;
  if ('text' in block) return <p className={block.tone && TONES[block.tone]}>{inline(block.text)}</p>;
  if ('table' in block) return <DataTable {...block} />;
  if ('tiles' in block) return <Tiles {...block} />;
  if ('halves' in block)
    return (
      <div className="halves">
        {block.halves.map((half, i) => (
          <div key={i}>
            <Described blocks={half} />
          </div>
        ))}
      </div>
    );
  if ('cards' in block)
    return (
      <Foldable count={block.cards.length}>
        <ul className="cards">
          {block.cards.map(({ title, blocks }, i) => (
            <li key={i}>
              <strong>{title}</strong>
              <Described blocks={blocks} />
            </li>
          ))}
        </ul>
      </Foldable>
    );
  if (block.list.length === 0) return null;
  const list = (
    <ul>
      {block.list.map((item, i) => (
        <li key={i}>{inline(item)}</li>
      ))}
    </ul>
  );
  // Sentences, such as a model's limits, are always in view.
  const hasFormulas = block.list.flat().some((part) => typeof part !== 'string');
  return (
    <div>
      <h3>{block.title}</h3>
      {hasFormulas ? <Foldable count={block.list.length}>{list}</Foldable> : list}
    </div>
  );
}

export function Described({ blocks }: { blocks: Blocks }): ReactNode {
  return blocks.map((block, i) => block && <OneBlock key={i} block={block} />);
}

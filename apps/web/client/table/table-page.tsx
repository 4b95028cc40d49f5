import { ArrowDown, ArrowUp } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ListedField } from '../../src/contract.ts';
import type { TableJson } from '../../src/listings.ts';
import { sortBy, tableFields } from '../filters/layout-menus.ts';
import { Toolbar } from '../filters/toolbar.tsx';
import { Empty } from '../parts/empty.tsx';
import { useFolded } from '../parts/folded.ts';
import { GroupHeading } from '../parts/group-heading.tsx';
import { useKeptFocus } from '../parts/keep-focus.ts';
import { useKeys } from '../parts/keys.ts';
import { Problem } from '../parts/problem.tsx';
import { asExpected, expected } from '../state/expected.ts';
import { fieldNamed } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { useResource } from '../state/resource.ts';
import { parameter, withParameters } from '../state/route.ts';
import { useSelection } from '../state/selection.ts';
import { currentView, viewParameters } from '../state/view.ts';
import { enterTable, onTableKey } from './keyboard.ts';
import { Row } from './row.tsx';

const MORE_ROWS = 200;
const FETCH_AHEAD_PIXELS = 600;

export function tablePath(limit?: number): string {
  return withParameters('/api/page/table', { ...viewParameters(), limit: limit?.toString() });
}

export function TablePage(): JSX.Element {
  const project = useProject();
  const [grown, setGrown] = useState<{ path: string; limit: number }>();
  const { data, error } = useResource<TableJson>(tablePath(grown?.path === tablePath() ? grown.limit : undefined));
  const [folded, fold] = useFolded(`groups ${project.name} ${data?.group_by}`);
  const groups = useMemo(() => {
    const gone = new Set(expected.value.flatMap(({ ids, isGone }) => (isGone ? ids : [])));
    return (data?.groups ?? []).map((group) => ({
      ...group,
      cards: folded.includes(group.value) ? [] : group.cards.filter(({ id }) => !gone.has(id)).map(asExpected),
    }));
  }, [data, expected.value, folded]);
  const cards = useMemo(() => groups.flatMap((group) => group.cards), [groups]);
  const fields = useMemo(() => data?.fields.map((name) => fieldNamed(project, name)) ?? [], [data, project]);
  useSelection(cards);
  useKeptFocus();
  useKeys({ ArrowDown: parameter('item') || parameter('new') ? undefined : enterTable });
  useEffect(() => {
    tableFields.value = data?.fields ?? [];
  }, [data]);

  const fetched = new Set(data?.groups.flatMap((group) => group.cards.map(({ path }) => path))).size;
  const missing = (data?.total ?? 0) - fetched;
  const fetchMore = (): void => {
    if (missing > 0 && grown?.limit !== fetched + MORE_ROWS)
      setGrown({ path: tablePath(), limit: fetched + MORE_ROWS });
  };
  const onScroll = ({ currentTarget: list }: JSX.TargetedEvent<HTMLElement>): void => {
    if (list.scrollHeight - list.scrollTop - list.clientHeight < FETCH_AHEAD_PIXELS) fetchMore();
  };
  return (
    <>
      <Toolbar total={data?.total} />
      {error && <Problem error={error} />}
      <div class="table-scroller" onScroll={onScroll}>
        {data && (
          <table class="items" aria-label="Items" onKeyDown={onTableKey}>
            <thead>
              <tr>
                {fields.map((field) => (
                  <Heading key={field.name} field={field} />
                ))}
              </tr>
            </thead>
            {groups.map((group) => (
              <tbody key={group.value}>
                {data.group_by && (
                  <tr class="group-row">
                    <th colSpan={fields.length} scope="rowgroup">
                      <GroupHeading
                        field={data.group_by}
                        group={group}
                        isFolded={folded.includes(group.value)}
                        onToggle={() => fold(group.value)}
                      />
                    </th>
                  </tr>
                )}
                {group.cards.map((card) => (
                  <Row key={card.path} card={card} fields={fields} titles={data.titles} isFirst={card === cards[0]} />
                ))}
              </tbody>
            ))}
          </table>
        )}
        {data?.total === 0 && <Empty title="No items">Nothing on this board fits the view.</Empty>}
        {missing > 0 && (
          <button type="button" class="button more" onClick={fetchMore}>
            {missing.toLocaleString('en')} more
          </button>
        )}
      </div>
    </>
  );
}

function Heading({ field }: { field: ListedField }): JSX.Element {
  const project = useProject();
  const { sort } = currentView(project);
  const order = sort.includes(field.name) ? 'ascending' : sort.includes(`-${field.name}`) ? 'descending' : undefined;
  return (
    <th scope="col" aria-sort={order} data-field={field.name}>
      <button type="button" onClick={({ shiftKey }) => sortBy(project, field.name, shiftKey)}>
        {field.label}
        {order === 'ascending' && <ArrowUp size={13} />}
        {order === 'descending' && <ArrowDown size={13} />}
      </button>
    </th>
  );
}

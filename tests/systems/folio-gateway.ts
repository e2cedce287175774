/** The two calls that Málaga makes to FOLIO's gateway, with the rules of its search. */

export interface FolioInstance {
  id: string;
  title: string;
  contributors: { name: string; primary?: boolean }[];
  classifications?: { classificationNumber: string }[];
  holdings?: { id: string; callNumber: string }[];
  items?: { id: string; holdingsRecordId: string; effectiveCallNumberComponents: { callNumber: string } }[];
}

const normalised = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');

function matches(instance: FolioInstance, query: string): boolean {
  const { id, contributors, holdings = [], items = [] } = instance;
  const beginning = (rows: { callNumber: string }[]) => (term: string) =>
    rows.some(({ callNumber }) => normalised(callNumber).startsWith(normalised(term)));
  const indexes: Record<string, (term: string) => boolean> = {
    'holdingsNormalizedCallNumbers=': beginning(holdings),
    'itemNormalizedCallNumbers=': beginning(items.map((item) => item.effectiveCallNumberComponents)),
    'contributors all ': (term) =>
      contributors.some(({ name }) => term.split(' ').every((word) => name.includes(word))),
    'id==': (term) => term === id,
  };
  const holds = (clause: string): boolean => {
    const [index, term] = clause.replace(/^\(/, '').split('"');
    return clause === 'cql.allRecords=1' || indexes[index](term);
  };
  return query.split(' and ').every((part) => part.split(' or ').some(holds));
}

export function folioAnswer(instances: FolioInstance[], { pathname, searchParams }: URL): object | undefined {
  if (!pathname.endsWith('/search/instances'))
    return instances.find(({ id }) => pathname.endsWith(`/inventory/instances/${id}`));
  const hits = instances.filter((instance) => matches(instance, searchParams.get('query')));
  const [offset, limit] = ['offset', 'limit'].map((name) => Number(searchParams.get(name)));
  return { totalRecords: hits.length, instances: hits.slice(offset, offset + limit) };
}

import type { InfiniteData, QueryKey, UseInfiniteQueryOptions, UseQueryOptions } from '@tanstack/react-query';
import { api, type ApiOptions } from '@/lib/api/client';
import { pageSizes } from '@/lib/api/page-sizes';
import type { Page } from '@/lib/api/types';

export type Query<Data> = UseQueryOptions<Data>;
export type Pages<Item> = InfiniteData<Page<Item>, string | null>;
export type PagedQuery<Item> = UseInfiniteQueryOptions<
  Page<Item>,
  Error,
  Pages<Item>,
  QueryKey,
  string | null
>;

export function query<Data>(queryKey: QueryKey, path: string, search?: ApiOptions['query']): Query<Data> {
  return { queryKey, queryFn: () => api<Data>(path, { query: search }) };
}

/** `search.limit` sizes the first page and `search.cursor` starts it. Later pages are larger. */
export function pagedQuery<Item>(
  queryKey: QueryKey,
  path: string,
  search: ApiOptions['query'] & { limit: number; cursor?: string | undefined },
): PagedQuery<Item> {
  const initialPageParam = search.cursor ?? null;
  return {
    queryKey,
    initialPageParam,
    queryFn: ({ pageParam: cursor }) => {
      const limit = cursor === initialPageParam ? search.limit : pageSizes.laterPages;
      return api<Page<Item>>(path, { query: { ...search, limit, cursor } });
    },
    getNextPageParam: (page) => page.nextCursor,
  };
}

export function itemsOf<Item>(data: { pages: Page<Item>[] } | undefined): Item[] {
  return data?.pages.flatMap((page) => page.items) ?? [];
}

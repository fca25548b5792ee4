import { Children, Fragment, type ReactNode } from 'react';

/** Short facts on a line, with dots between those that are known. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return Children.toArray(children)
    .filter((fact) => fact !== '')
    .map((fact, index) => (
      <Fragment key={index}>
        {index > 0 && ' · '}
        {fact}
      </Fragment>
    ));
}

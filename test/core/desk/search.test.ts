import { expect, test } from 'vitest';
import { matching } from '../../../src/core/desk/search.ts';

test('words are found in any order, and whole beginnings come first', () => {
  const names = ['Open the catalogue', 'Delete from the log', 'Log: show or hide', 'Score'];
  const find = (query: string) => matching(names, query, (name) => name);
  expect(find('LOG')).toEqual(['Log: show or hide', 'Delete from the log', 'Open the catalogue']);
  expect(find('hide  log')).toEqual(['Log: show or hide']);
  expect(find('')).toEqual(names);
});

import { expect, it } from 'vitest';
import { Facets } from './facets.js';
import { FOUR_CORNERS } from './parents.js';

it('shares a facet only among equal shapes, and gives notice of each that is warped', () => {
  const facets = new Facets(FOUR_CORNERS);
  const notices = [];
  const facetAt = (x, width, rise = 0) => {
    const corners = [
      [x, 0, 0],
      [x + width, 0, 0],
      [x + width, 1, rise],
      [x, 1, 0],
    ];
    const nodes = corners.map((position) => ({ position }));
    return facets.of({ nodes, notify: (notice) => notices.push(notice.topic) });
  };
  const first = facetAt(0, 2);
  const values = [...first];
  const others = Array.from({ length: 30 }, (_, k) => facetAt(0, 2 + 2 ** -k));
  expect(new Set([first, ...others]).size).toBe(31);
  expect(facetAt(8, 2)).toBe(first);
  expect([...first]).toEqual(values);
  expect(facetAt(0, 2, 0.25)).toBe(facetAt(4, 2, 0.25));
  expect(notices).toEqual(['warped-shell', 'warped-shell']);
});

import { expect, it } from 'vitest';
import { atOnce, eachInSteps, sortedInSteps } from './steps';

const COUNT = 20_011;
/** Every number below the prime `COUNT`, out of order. */
const shuffled = Array.from({ length: COUNT }, (_, index) => (index * 7_919) % COUNT);

it('sorts in several steps', () => {
  const sorting = () => sortedInSteps(shuffled, (a, b) => a - b);
  expect(atOnce(sorting()).every((number, index) => number === index)).toBe(true);
  expect(atOnce(sorting())).toHaveLength(COUNT);
  expect([...sorting()].length).toBeGreaterThan(4);
});

it('can be paused part of the way, and visits each item once', () => {
  const visited: number[] = [];
  const steps = eachInSteps(shuffled, (number) => visited.push(number));
  steps.next();
  expect(visited).toHaveLength(1_000);
  atOnce(steps);
  expect(visited).toEqual(shuffled);
});

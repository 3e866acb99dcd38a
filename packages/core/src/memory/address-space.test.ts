import { describe, expect, it } from 'vitest';
import { MemoryPool } from './address-space.js';
import { Memory } from './memory.js';

describe('a pool', () => {
  it('lays models side by side, until it is told to recycle their room', () => {
    const pool = new MemoryPool();
    const first = new Memory({ pool }).allocate(10).fill(1);
    const second = new Memory({ pool }).allocate(10).fill(2);
    expect([first[0], second[0]]).toEqual([1, 2]);
    pool.recycle();
    const third = new Memory({ pool }).allocate(20);
    expect(third.byteOffset).toBe(first.byteOffset);
    expect([...third]).toEqual(new Array(20).fill(0));
    third.fill(3);
    expect([new Memory({ pool }).allocate(10)[0], third[0]]).toEqual([0, 3]);
  });
});

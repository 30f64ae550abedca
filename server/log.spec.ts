import { expect, it, onTestFinished, vi } from 'vitest';
import { consoleLog } from './log';

it('writes one line, with nothing that a terminal would obey', () => {
  const written = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => written.mockRestore());
  consoleLog('first\r\nsecond\u001b[2J\u202ethird');
  expect(written.mock.calls).toEqual([[expect.stringMatching(/^\S+Z first second \[2J third$/)]]);
});

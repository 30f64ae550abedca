import { nestsDeeperThan } from '../../backup/json-depth';
import { LIMITS } from '../../limits';
import type { JsonTable } from '../format';
import { FileError } from '../reading/stops';

export const FIELDS = ['type', 'date', 'symbol', 'dataSource', 'quantity', 'unitPrice', 'fee', 'currency', 'comment'];

const TOKEN = /"[^"]*"|-?\d[\d.eE+-]*|[[\]{}\n]/g;

/** The activities of a Ghostfolio export, with `FIELDS` and the name of the account. */
export function ghostfolioTable(text: string): JsonTable | undefined {
  if (!text.includes('"activities"')) return undefined;
  if (nestsDeeperThan(text, LIMITS.jsonDepth))
    throw new FileError(`It is nested more than ${LIMITS.jsonDepth} levels deep, which is the limit.`);
  const { file, lines } = parseExactly(text);
  const activities = field(file, 'activities');
  if (!Array.isArray(activities)) return undefined;

  const accounts = field(file, 'accounts');
  const names = new Map(
    (Array.isArray(accounts) ? accounts : []).map((account) => [cell(account, 'id'), cell(account, 'name')]),
  );
  const rows = activities.map((activity: unknown, index) => ({
    line: lines[index] ?? 1,
    cells: [...FIELDS.map((name) => cell(activity, name)), names.get(cell(activity, 'accountId')) ?? ''],
  }));
  return { names: [...FIELDS, 'account'], rows };
}

/** Numbers are put in quotes first, so that none becomes a float. `lines` has the line on which each activity starts. */
function parseExactly(text: string): { file: unknown; lines: number[] } {
  try {
    // Putting quotes into broken JSON could mend it, so it is checked as it is.
    JSON.parse(text);
  } catch {
    throw new FileError('It looks like a Ghostfolio export, but its JSON is broken or cut short.');
  }
  const lines: number[] = [];
  let [line, depth, section] = [1, 0, ''];
  // A pattern that stepped over escapes itself would overflow the stack on millions of them.
  const plain = text.replaceAll(/\\["\\]/g, (escape) => (escape === '\\"' ? '\\u0022' : escape));
  const quoted = plain.replaceAll(TOKEN, (token) => {
    if (token === '\n') line++;
    else if (token === '}' || token === ']') depth--;
    else if (token === '{' || token === '[') {
      if (depth++ === 2 && section === '"activities"') lines.push(line);
    } else if (!token.startsWith('"')) return `"${token}"`;
    else if (depth === 1) section = token;
    return token;
  });
  return { file: JSON.parse(quoted), lines };
}

function field(record: unknown, name: string): unknown {
  return typeof record === 'object' && record !== null ? (record as Record<string, unknown>)[name] : undefined;
}

function cell(record: unknown, name: string): string {
  const value = field(record, name) ?? '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

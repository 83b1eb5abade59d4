const TOKEN = /\/\/.*|'[^'\n]*'|"[^"\n]*"|[\w$.+-]+|\S/g;
const WORDS = new Map<string, unknown>(Object.entries({ true: true, false: false, null: null }));
const MAX_DEPTH = 20;

/**
 * Reads an object literal as data: bare or quoted keys, strings, numbers, arrays, comments and trailing commas.
 * Nothing is evaluated. Throws a SyntaxError that names the line.
 */
export function parseLiteral(text: string): Record<string, unknown> {
  const tokens = [...text.matchAll(TOKEN)].filter(([token]) => !token.startsWith('//'));
  let next = 0;
  const peek = (): string => tokens[next]?.[0] ?? '';
  const isString = (token: string): boolean => /^['"]./.test(token);

  function fail(expected: string): never {
    const line = text.slice(0, tokens[next]?.index).split('\n').length;
    throw new SyntaxError(`Line ${line}: expected ${expected}, but found ${peek() || 'the end'}`);
  }

  function skip(token: string): void {
    if (peek() !== token) fail(`"${token}"`);
    next++;
  }

  function list<Item>(open: string, close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    skip(open);
    while (peek() !== close) {
      items.push(item());
      if (peek() === ',') next++;
      else if (peek() !== close) fail(`"," or "${close}"`);
    }
    next++;
    return items;
  }

  function object(depth: number): Record<string, unknown> {
    const members = list('{', '}', (): [string, unknown] => {
      const key = peek();
      if (!isString(key) && !/^[\w$.+-]/.test(key)) fail('a key');
      next++;
      skip(':');
      return [isString(key) ? key.slice(1, -1) : key, value(depth + 1)];
    });
    return Object.fromEntries(members);
  }

  function value(depth: number): unknown {
    const token = peek();
    if (depth > MAX_DEPTH) fail('less nesting');
    if (token === '{') return object(depth);
    if (token === '[') return list('[', ']', () => value(depth + 1));
    if (!isString(token) && !WORDS.has(token) && !(token && isFinite(+token))) {
      fail('a number, a quoted string, a list or an object');
    }
    next++;
    return isString(token) ? token.slice(1, -1) : WORDS.has(token) ? WORDS.get(token) : +token;
  }

  const result = object(0);
  if (peek()) fail('the end');
  return result;
}

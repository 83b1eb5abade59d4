import {
  getLineInfo,
  parseExpressionAt,
  tokenizer,
  tokTypes,
  type AnyNode,
  type ObjectExpression,
  type Options,
  type Token,
} from 'acorn';

const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true };

const { name, num, string, braceR, bracketR, parenR, backQuote, _true, _false, _null } = tokTypes;
const ENDS_A_VALUE = [name, num, string, braceR, bracketR, parenR, backQuote, _true, _false, _null];

export const atLine = (text: string, at: number, problem: string): string =>
  `Line ${getLineInfo(text, at).line}: ${problem}`;

/** Acorn says only "Unexpected token". `tokens` are those that it had taken by then. */
function explainToken(text: string, at: number, tokens: Token[]): string {
  const [last, beforeLast] = [tokens.at(-1), tokens.at(-2)];
  const found = /^(?:[\w$.]+|'[^'\n]*'|"[^"\n]*"|[^])/u.exec(text.slice(at))?.[0];
  if (!last) return atLine(text, at, "write a timeline, such as { from: { opacity: 0 }, to: 'own' }");
  if (!found) return atLine(text, last.end, 'the text ends before the timeline does. A } or a ] is missing');
  const lastText = text.slice(last.start, last.end);
  const isKey = last.type === name && beforeLast?.type !== tokTypes.colon;
  if (isKey && found !== ',') return atLine(text, last.end, `a colon is missing after ${lastText}`);
  if (ENDS_A_VALUE.includes(last.type) && /^[\w$'"]/.test(found))
    return atLine(text, last.end, `a comma is missing between ${lastText} and ${found}`);
  if (last.type === tokTypes.colon && /^[,}]/.test(found))
    return atLine(text, at, `a value is missing before ${found}`);
  return atLine(text, at, `${found} cannot follow ${lastText}`);
}

function explain(text: string, { pos, message }: { pos: number; message: string }, tokens: Token[]): string {
  const line = text.slice(text.lastIndexOf('\n', pos) + 1).split('\n')[0]!;
  const key = /(?:^|[{,])\s*(\w+[+-][\w.]+|[\d.]+%|-[\d.]+)\s*:/.exec(line)?.[1];
  if (key) return atLine(text, pos, `the key ${key} needs quotes: '${key}'`);
  if (message.startsWith('Unexpected token')) return explainToken(text, pos, tokens);
  const length = message.startsWith('Identifier directly after number') && /-?[\d.]+[a-z]+/i.exec(line)?.[0];
  return atLine(
    text,
    pos,
    length ? `${length} needs quotes: '${length}'` : message.replace(/ \(\d+:\d+\)$/, ''),
  );
}

const isBlank = (text: string): boolean => tokenizer(text, OPTIONS).getToken().type === tokTypes.eof;

/** Parses a text that is one object literal. Throws a SyntaxError that says where and what the mistake is. */
export function parseObject(text: string): ObjectExpression {
  const tokens: Token[] = [];
  let node: AnyNode;
  try {
    node = parseExpressionAt(text, 0, { ...OPTIONS, onToken: tokens });
  } catch (cause) {
    throw new SyntaxError(explain(text, cause as { pos: number; message: string }, tokens), { cause });
  }
  if (!isBlank(text.slice(node.end)))
    throw new SyntaxError(atLine(text, node.end, 'only comments may follow the timeline'));
  while (node.type === 'ParenthesizedExpression') node = node.expression;
  if (node.type !== 'ObjectExpression')
    throw new SyntaxError(atLine(text, node.start, 'a timeline is an object'));
  return node;
}

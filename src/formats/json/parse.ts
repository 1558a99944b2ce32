import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../../core/errors.ts';
import { type JsonObject, TypedNumber } from '../../core/json.ts';
import { LIMITS } from '../../core/limits.ts';
import { type Decoded, notUtf8 } from '../decode.ts';
import { lineError } from '../lines.ts';

const REMEDIES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'put text and fractions in double quotes, and write numbers as 3 or 0.25',
  PropertyNameExpected: 'put a field name in double quotes here, or remove the comma before it',
  ValueExpected: 'put a value here, or remove the comma before it',
  ColonExpected: 'put a colon after the field name',
  CommaExpected: 'put a comma before it, or quote the whole value (such as 007 or 1/2)',
  CloseBraceExpected: 'close the object with }',
  CloseBracketExpected: 'close the list with ]',
  EndOfFileExpected: 'a file holds one JSON value, so remove what follows it',
  InvalidCommentToken: 'remove the comment, since JSON has none',
  UnexpectedEndOfComment: 'remove the comment, since JSON has none',
  UnexpectedEndOfString: 'close the text with a double quote on the same line',
  UnexpectedEndOfNumber: 'write numbers as 3, 0.25 or 1e-3',
};
const ESCAPE_REMEDY = 'write a backslash as \\\\ and a tab as \\t';

function syntaxFault(text: string, code: ParseErrorCode, offset: number, length: number): string {
  const name = printParseErrorCode(code);
  const valueIsComplete = name === 'EndOfFileExpected';
  if (!valueIsComplete && text.slice(offset + length).trim() === '' && !/[\]}]\s*$/.test(text)) {
    return 'the JSON stops before its end, so the file is cut off; get the whole file';
  }
  if (length === 0) {
    return 'the JSON stops before its end, so the file is cut off or lacks a closing bracket; complete it';
  }
  const found = quote(text.slice(offset, offset + length));
  return `the JSON is not valid at ${found}; ${REMEDIES[name] ?? ESCAPE_REMEDY}`;
}

const MAX_SHARED = 100_000;

/** Numbers repeat, and an object for each would take many times the memory of the file. */
function sharingNumbers(): (text: string) => TypedNumber {
  const shared = new Map<string, TypedNumber>();
  return (text) => {
    const number = shared.get(text) ?? new TypedNumber(text);
    if (shared.size < MAX_SHARED) shared.set(text, number);
    return number;
  };
}

export function looksLikeJson(text: string): boolean {
  return /^\s*([{[]|\/[/*])/.test(text);
}

/** Like `JSON.parse`, but numbers are `TypedNumber`s, and a repeated field is an error. */
export function parseJson({ text, undecodableLine }: Decoded): unknown {
  if (undecodableLine !== undefined) throw notUtf8(undecodableLine);
  // Finished values wait here for their container to close, which gives each list its exact size.
  const values: unknown[] = [];
  const open: { start: number; names?: Set<string> }[] = [];

  const numberTyped = sharingNumbers();

  function begin(line: number, names?: Set<string>): void {
    if (open.push({ start: values.length, names }) <= LIMITS.nesting) return;
    throw lineError(line + 1, `the JSON nests deeper than ${LIMITS.nesting} levels; flatten it`);
  }

  function finish(value: unknown, line: number): void {
    if (values.push(value) - (open.at(-1)?.start ?? 0) <= LIMITS.arcs) return;
    throw lineError(line + 1, `a list has over ${LIMITS.arcs} entries; use a smaller instance`);
  }

  visit(
    text,
    {
      onArrayBegin: (_offset, _length, line) => begin(line),
      onArrayEnd: (_offset, _length, line) => finish(values.splice(open.pop()?.start ?? 0), line),
      onObjectBegin: (_offset, _length, line) => begin(line, new Set()),
      onObjectProperty(name, _offset, _length, line) {
        const names = open.at(-1)?.names;
        if (names?.has(name)) {
          throw lineError(line + 1, `the field ${quote(name)} is given twice; keep one`);
        }
        names?.add(name);
      },
      onObjectEnd(_offset, _length, line) {
        const { start = 0, names = [] } = open.pop() ?? {};
        const members = values.splice(start);
        // Unlike assignment, `fromEntries` makes "__proto__" an ordinary field.
        const object: JsonObject = Object.fromEntries(
          Array.from(names, (name, position) => [name, members[position]]),
        );
        finish(object, line);
      },
      onLiteralValue(value, offset, length, line) {
        const isNumber = typeof value === 'number';
        finish(isNumber ? numberTyped(text.slice(offset, offset + length)) : value, line);
      },
      onError(code, offset, length, line) {
        throw lineError(line + 1, syntaxFault(text, code, offset, length));
      },
    },
    { disallowComments: true },
  );
  return values[0];
}

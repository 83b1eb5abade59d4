// An app's minifier cannot shorten the names of properties, since it cannot tell who else reads them. Types can.
import ts from 'typescript';
import { mentionAt } from './mentions.mjs';
import { shortNames } from './names.mjs';
import { Properties } from './properties.mjs';
import { hasMembers, isOurs, replaceNodes, walk } from './syntax.mjs';
import { createUses } from './uses.mjs';

/** @typedef {import('./mentions.mjs').Mention} Mention */

/** @type {(properties: Properties, entry: ts.SourceFile) => void} */
function exposeExports({ checker, expose }, entry) {
  const module = /** @type {ts.Symbol} */ (checker.getSymbolAtLocation(entry));
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    expose(checker.getTypeOfSymbol(symbol));
    expose(checker.getDeclaredTypeOfSymbol(symbol));
  }
}

/** @type {(program: ts.Program, properties: Properties) => Mention[]} */
function analyse(program, properties) {
  const record = createUses(properties, program);
  /** @type {Mention[]} */
  const mentions = [];
  for (const file of program.getSourceFiles().filter(isOurs)) {
    walk(file, (node) => {
      record(node);
      if (hasMembers(node)) properties.meet(properties.checker.getTypeAtLocation(node));
      const mention = mentionAt(properties.checker, node);
      if (!mention) return;
      mentions.push(mention);
      properties.link(...mention.symbols);
      if (mention.symbols.includes(undefined)) properties.untracked('found', mention.name.text);
    });
  }
  return mentions;
}

/** @type {(mention: Mention, short: string) => string} */
function spell({ name, isShorthand }, short) {
  if (ts.isStringLiteral(name)) return `'${short}'`;
  return isShorthand ? `${short}: ${name.text}` : short;
}

/**
 * Gives a short name to each property that only our own code can see.
 * @param {ts.Program} program Its root files are the entry points.
 * @returns {Map<string, string>} The new text of each source file, by its name.
 */
export function shortenProperties(program) {
  const properties = new Properties(program.getTypeChecker());
  const files = program.getSourceFiles().filter(isOurs);
  for (const name of program.getRootFileNames()) {
    exposeExports(properties, /** @type {ts.SourceFile} */ (program.getSourceFile(name)));
  }
  const names = shortNames(analyse(program, properties), properties);

  const edits = [...names].map(([mention, short]) => ({ node: mention.name, text: spell(mention, short) }));
  return new Map(
    files.map((file) => {
      const own = edits.filter(({ node }) => node.getSourceFile() === file);
      return [file.fileName, replaceNodes(file.text, own)];
    }),
  );
}

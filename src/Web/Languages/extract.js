// Finds the texts in the source.
import { readdirSync, readFileSync } from "node:fs";
import { keyOf } from "./catalog.js";

/** @typedef {import("./catalog.js").Text} Text */

/** A call of Tr, TrHtml or TrCount, of their twins in the scripts, or the making of a MessageTemplate. */
const CALL = /(?<![\w.]|string |HtmlString |function )([Tt]r(?:Html|Count)?)\(|MessageTemplate \w+ = (new)\(/g;

/** @param {string} folder */
function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => /\.(cs|cshtml|razor)$/.test(path) || /^wwwroot.*\.js$/.test(path))
    .sort();
}

/**
 * Reads code up to the first of some characters that is outside any brackets and strings.
 * @param {string} source
 * @param {number} start
 * @param {string} stops
 * @returns {number} The index of that character.
 */
function skipCode(source, start, stops) {
  let at = start;
  while (at < source.length && !stops.includes(source[at])) {
    if (source[at] === '"') at = readString(source, at).end;
    else if (source[at] === "'") at = source.indexOf("'", at + 2) + 1;
    else if ("([{".includes(source[at])) at = skipCode(source, at + 1, ")]}") + 1;
    else at++;
  }
  return at;
}

/**
 * Reads a string literal. The holes of an interpolated one become named arguments, by the same rule as in Phrase.cs.
 * @param {string} source
 * @param {number} quote The index of its opening quote.
 */
function readString(source, quote) {
  const isInterpolated = source[quote - 1] === "$";
  let [text, at] = ["", quote + 1];
  while (at < source.length && source[at] !== '"') {
    if (source[at] === "\\" || (isInterpolated && /^(\{\{|\}\})/.test(source.slice(at, at + 2)))) {
      text += source[at + 1];
      at += 2;
    } else if (isInterpolated && source[at] === "{") {
      const end = skipCode(source, at + 1, "}");
      const name = /\w*$/.exec(source.slice(at, end))?.[0] ?? "";
      text += `{${name.charAt(0).toLowerCase()}${name.slice(1)}}`;
      at = end + 1;
    } else text += source[at++];
  }
  return { text, isInterpolated, end: at + 1 };
}

/**
 * The text of an argument that is one string literal, or several of the same kind joined with +.
 * @param {string} code
 */
function literalOf(code) {
  const parts = [];
  let rest = `+${code}`;
  for (let start = /^\s*\+\s*\$?"/.exec(rest); start; start = /^\s*\+\s*\$?"/.exec(rest)) {
    parts.push(readString(rest, start[0].length - 1));
    rest = rest.slice(parts[parts.length - 1].end);
  }
  const isOneKind = new Set(parts.map((part) => part.isInterpolated)).size === 1;
  return isOneKind && rest.trim() === "" ? parts.map((part) => part.text).join("") : undefined;
}

/**
 * @param {string} source
 * @param {number} open The index of the call's opening bracket.
 */
function argumentsOf(source, open) {
  const found = [];
  for (let at = open; at < source.length && source[at] !== ")"; ) {
    const end = skipCode(source, at + 1, ",)");
    found.push(literalOf(source.slice(at + 1, end)));
    at = end;
  }
  return found;
}

/** Every text, by its key, in the order of the files. */
export function extract() {
  /** @type {Map<string, Text>} */
  const texts = new Map();
  for (const file of [...sourcesIn("src"), ...sourcesIn("wwwroot/js")]) {
    const source = readFileSync(file, "utf8");
    for (const call of source.matchAll(CALL)) {
      const [first, second, third] = argumentsOf(source, call.index + call[0].length - 1);
      const [id, plural, context] = call[2]
        ? [third ?? second, third && second]
        : call[1].endsWith("Count")
          ? [second, third]
          : [first, undefined, second];
      if (!id || /\{\W?\}|\{\d/.test(id + plural)) {
        const line = source.slice(0, call.index).split("\n").length;
        throw new Error(`${file}:${line}: a text must be a literal, and each of its arguments needs a name.`);
      }
      const known = texts.get(keyOf(id, context)) ?? { id, plural, context, files: [] };
      if (known.plural !== plural) throw new Error(`${file}: "${id}" is used with different plurals.`);
      texts.set(keyOf(id, context), { ...known, files: [...new Set([...known.files, file])] });
    }
  }
  return texts;
}

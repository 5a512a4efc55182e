// Reads the gettext files of this folder. The scripts beside this one share it.
import { readdirSync, readFileSync } from "node:fs";
import { po } from "gettext-parser";

/**
 * @typedef {object} Text A text as the source has it.
 * @property {string} id The English text; the singular where there are two.
 * @property {string} [plural]
 * @property {string} [context] Tells apart two uses of the same English words.
 * @property {string[]} files
 */

export const FOLDER = "src/Web/Languages";
export const TEMPLATE = `${FOLDER}/messages.pot`;

/** The codes of the languages that have a file, such as "de". */
export const codes = () =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(".po"))
    .map((name) => name.slice(0, -3))
    .sort();

/**
 * The key of a text at run time, as gettext makes it.
 * @param {string} id
 * @param {string | undefined} context
 */
export const keyOf = (id, context) => (context ? `${context}\u0004${id}` : id);

/** @param {string} path */
export function read(path) {
  const { headers, translations } = po.parse(readFileSync(path));
  const entries = Object.values(translations).flatMap((context) => Object.values(context).filter((entry) => entry.msgid));
  return { headers, entries: new Map(entries.map((entry) => [keyOf(entry.msgid, entry.msgctxt), entry])) };
}

/**
 * Whether an entry has all its forms, and is not marked as needing work.
 * @param {import("gettext-parser").GetTextTranslation} entry
 */
export const isTranslated = (entry) => entry.msgstr.every(Boolean) && !entry.comments?.flag?.includes("fuzzy");

/**
 * The number of the plural form for each count from 0 to 199. Larger counts take the form of 100 plus their last two digits.
 * @param {string | undefined} header The value of Plural-Forms, whose C expression is also one in JavaScript.
 */
export function pluralForms(header) {
  const expression = /plural=([n\d\s%<>=!&|?:()]+);?\s*$/.exec(header ?? "")?.[1];
  if (!expression) throw new Error(`This is no valid Plural-Forms header: ${header}`);
  const formOf = new Function("n", `return Number(${expression})`);
  return Array.from({ length: 200 }, (_, count) => /** @type {number} */ (formOf(count)));
}

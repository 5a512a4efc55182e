// Brings messages.pot and each language's file up to date with the source: node update.js
// With --check it changes nothing. Either way it lists the texts that are missing, unused or wrong, and then exits with 1.
import { readFileSync, writeFileSync } from "node:fs";
import { po } from "gettext-parser";
import { codes, FOLDER, isTranslated, pluralForms, read, TEMPLATE } from "./catalog.js";
import { extract } from "./extract.js";

/** @typedef {import("gettext-parser").GetTextTranslation} Entry */

const texts = extract();
const onlyChecks = process.argv.includes("--check");

/**
 * A file with every text of the source, and the translations that it had.
 * @param {Record<string, string>} headers
 * @param {Map<string, Entry>} known
 * @param {number} forms The number of plural forms.
 * @param {boolean} withFiles Whether to say where each text is used.
 */
function compile(headers, known, forms, withFiles) {
  const entries = [...texts].map(([key, { id, plural, context, files }]) => {
    const old = known.get(key);
    const flags = [old?.comments?.flag?.includes("fuzzy") && "fuzzy", `${id}${plural}`.includes("{") && "python-brace-format"];
    /** @type {Entry} */
    const entry = {
      msgctxt: context,
      msgid: id,
      msgid_plural: plural,
      msgstr: Array.from({ length: plural ? forms : 1 }, (_, form) => old?.msgstr[form] ?? ""),
      comments: { translator: old?.comments?.translator, reference: withFiles ? files[0] : "", flag: flags.filter(Boolean).join(", ") },
    };
    return [key, entry];
  });
  return `${po.compile({ charset: "utf-8", headers, translations: { "": Object.fromEntries(entries) } }, { foldLength: 0 })}`;
}

/**
 * The arguments and the HTML tags of a text. The count is left out, since a language may spell "one" as a word.
 * @param {string} text
 */
function partsOf(text) {
  const parts = new Set(text.match(/\{\w*\}?|<\/?[a-z]+( [^>]*)?>/g));
  parts.delete("{count}");
  return [...parts].sort().join(" ");
}

/**
 * @param {Map<string, Entry>} entries
 * @param {number} forms
 */
function* faultsIn(entries, forms) {
  for (const [key, { id, plural }] of texts) {
    const entry = entries.get(key);
    const english = plural ?? id;
    if (!entry || !isTranslated(entry) || entry.msgstr.length !== (plural ? forms : 1)) yield `missing: ${id}`;
    else if (entry.msgstr.some((form) => partsOf(form) !== partsOf(english))) yield `wrong arguments or tags: ${id}`;
    else if (english.includes("{count}") !== entry.msgstr.join().includes("{count}")) yield `wrong count: ${id}`;
  }
  for (const [key, entry] of entries) if (!texts.has(key)) yield `unused: ${entry.msgid}`;
}

const faults = [];
const template = compile({ "Content-Type": "text/plain; charset=utf-8" }, new Map(), 2, true);
if (!onlyChecks) writeFileSync(TEMPLATE, template);
if (readFileSync(TEMPLATE, "utf8") !== template) faults.push("messages.pot is out of date. Run: npm run texts");

for (const code of codes()) {
  const path = `${FOLDER}/${code}.po`;
  const { headers, entries } = read(path);
  const forms = Math.max(...pluralForms(headers["Plural-Forms"])) + 1;
  if (!onlyChecks) writeFileSync(path, compile(headers, entries, forms, false));
  faults.push(...[...faultsIn(read(path).entries, forms)].map((fault) => `${code}.po: ${fault}`));
}

for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;

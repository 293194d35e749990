// Writes docs/reference from the TSDoc of every export. With --check, fails if those pages are out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";
import { ENTRIES } from "../entries.js";

/** An export goes on the first page that takes its entry, or its name. */
const PAGES = {
  lite: ["Lite", (_, entry) => entry === "schemaform/lite"],
  native: ["React Native API", (_, entry) => entry === "schemaform/native"],
  ui: ["UI primitives", (_, entry) => entry === "schemaform/ui"],
  server: ["Server", (_, entry) => entry === "schemaform/server"],
  messages: ["Messages", (name, entry) => name === "Messages" || entry === "schemaform/locales"],
  adapters: ["Adapters and tools", (_, entry) => !["schemaform", "schemaform/core"].includes(entry)],
  "schema-form": [
    "SchemaForm and its props",
    (name) => /^(SchemaForm(Props)?|SubmitContext|SubmitResult|Draft\w+|Step)$/.test(name),
  ],
  metadata: ["Metadata", (name) => /^(FieldMeta|FieldOverrides|Option|formRegistry)$/.test(name)],
  hooks: ["Hooks", (name) => /^use|Api$|^(WizardStep|SchemaFormOptions)$/.test(name)],
  components: ["Components", (name) => /^(Schema|Widget|Components|ErrorSummary|RowProps)|Button/.test(name)],
  functions: ["Functions and types", () => true],
};

/** Their members are named after what they hold, and need no description. */
const SELF_EXPLANATORY = ["Messages", "Components"];

const program = ts.createProgram(
  ENTRIES.map(({ source }) => source),
  ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys).options,
);
const checker = program.getTypeChecker();
const problems = [];

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");
const docOf = (node) =>
  (ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node)[0]?.comment) ?? "").replace(/\s+/g, " ");
const plain = (text) =>
  text
    .replace(/\/\*\*[^]*?\*\//g, "")
    .replace(/\s+/g, " ")
    .replace(/\$Zod/g, "Zod")
    .replace(/^\| /, "")
    .trim();
const cell = (text) => text.replaceAll("|", "\\|");
const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const parametersOf = (node) => `(${node.parameters.map((each) => each.getText()).join(", ")})`;

/** A method is shown as a function, and so is the trick that makes a property bivariant as a method is. */
const typeOf = (member) =>
  ts.isMethodSignature(member)
    ? plain(`${parametersOf(member)} => ${member.type.getText()}`)
    : plain(member.type.getText()).replace(/\{ \w+(\(.*?\)): ([^{}]*?) \}\["\w+"\]/g, "($1 => $2)");

/** The members that we declare, with those of every branch of a union. */
function membersOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const found = new Map();
  for (const property of (type.isUnion() ? type.types : [type]).flatMap((each) => checker.getPropertiesOfType(each))) {
    const ours = (property.declarations ?? []).filter(
      (each) => isOurs(each) && (each.type || ts.isMethodSignature(each)),
    );
    const member = ours.find(docOf) ?? ours[0];
    if (member && !(found.has(property.name) && docOf(found.get(property.name)))) found.set(property.name, member);
  }
  const members = [...found.values()];
  // A long table is looked up by name.
  const byName = (a, b) =>
    !!a.questionToken - !!b.questionToken || a.name.getText().localeCompare(b.name.getText(), "en");
  return members.length > 25 ? members.sort(byName) : members;
}

const english = program
  .getSourceFile("src/messages/en.ts")
  .statements.flatMap((statement) => statement.declarationList?.declarations ?? [])
  .find(({ name }) => name.text === "en").initializer.properties;

function rowOf(owner, member, isExported) {
  const name = member.name.getText().replaceAll('"', "");
  if (owner === "Messages") {
    const text = english.find((each) => each.name.getText() === name)?.initializer.getText() ?? typeOf(member);
    return [code(name), code(plain(text)), docOf(member)];
  }
  if (isExported && !docOf(member) && !SELF_EXPLANATORY.includes(owner))
    problems.push(`${owner}.${name} has no TSDoc.`);
  return [code(name + (member.questionToken ? "?" : "")), code(typeOf(member)), docOf(member)];
}

/** The types of ours that a declaration names. */
function typesIn(node, found = []) {
  if (ts.isTypeReferenceNode(node)) {
    const symbol = resolved(checker.getSymbolAtLocation(node.typeName));
    if (symbol.declarations?.every(isOurs) && !(symbol.flags & ts.SymbolFlags.TypeParameter)) found.push(symbol);
  }
  if (!ts.isBlock(node)) ts.forEachChild(node, (child) => void typesIn(child, found));
  return found;
}

const signature = (text) => `\`\`\`ts signature\n${text.replace(/\$Zod/g, "Zod")}\n\`\`\``;

/** The text of one entry, and the declarations in it. */
function describe(symbol, name, isExported) {
  const [first] = symbol.declarations;
  if (isExported && !docOf(first)) problems.push(`${name} has no TSDoc.`);
  if (ts.isFunctionDeclaration(first)) {
    const overloads = symbol.declarations.filter((each, _, all) => all.length === 1 || !each.body);
    const line = (each) =>
      `function ${name}${parametersOf(each).replace(/\{[^()]*?\}:/, "props:")}: ${each.type.getText()};`;
    return [overloads.flatMap((each) => [docOf(each), signature(line(each))]), overloads];
  }
  if (ts.isVariableDeclaration(first)) return [[docOf(first)], []];
  const isChoice = ts.isTypeAliasDeclaration(first) && ts.isUnionTypeNode(first.type);
  let members = isChoice ? [] : membersOf(symbol);
  // A type that adds a few members to a documented one lists those alone.
  const bases = first.heritageClauses?.[0].types.map(({ expression }) => expression.getText()) ?? [];
  const base = bases.find((each) => /^(FieldMeta|BaseNode|ParseOptions)$/.test(each));
  if (base || name === "SchemaFieldProps")
    members = members.filter(
      ({ parent }) =>
        parent === first ||
        !/^(FieldMeta|BaseNode|ParseOptions|Limits|DescribeOptions|LanguageOptions)$/.test(parent.name?.text),
    );
  if (!members.length)
    return [
      [docOf(first), isChoice ? signature(`type ${name} = ${plain(first.type.getText())};`) : ""],
      isChoice ? [first] : [],
    ];
  // A member that is an object with documented members of its own gets a row for each.
  const inner = (member) => {
    const nested = [member.type, ...(member.type.types ?? [])].flatMap((type) => type.members?.filter(docOf) ?? []);
    return nested.map((each) => rowOf(name, each).with(0, code(`${member.name.getText()}.${each.name.getText()}`)));
  };
  const rows = members
    .flatMap((member) => [rowOf(name, member, isExported), ...inner(member)])
    .map((row) => row.map(cell).join(" | "));
  const table = [`Name | ${name === "Messages" ? "English" : "Type"} | Description`, "- | - | -", ...rows].map(
    (row) => `| ${row} |`,
  );
  const inherited = base ? `It also has the members of \`${base}\`.` : "";
  return [
    [`${docOf(first)} ${inherited}`, table.join("\n")],
    [...(name === "Components" ? [] : members), ...(base === "BaseNode" ? [first.heritageClauses[0].types[0]] : [])],
  ];
}

const exported = new Map();
for (const { name: entry, source } of ENTRIES)
  for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))) {
    const symbol = resolved(alias);
    if (!exported.has(symbol)) exported.set(symbol, { name: alias.name, entries: [] });
    exported.get(symbol).entries.push(entry);
  }

const pageOf = ({ name, entries }) => Object.keys(PAGES).find((page) => PAGES[page][1](name, entries[0]));
const isType = (symbol) => !(symbol.flags & ts.SymbolFlags.Value);
const described = new Set(exported.keys());

function pageText(page) {
  const own = [...exported].filter(([, each]) => pageOf(each) === page);
  // A component's props come straight after it, and other types last.
  const rank = ([symbol, { name }]) => {
    const value = own.findIndex(([other, each]) => !isType(other) && `${each.name}Props` === name);
    if (name === "FieldMeta" || name === "Messages") return -1;
    return value >= 0 ? value + 0.5 : own.findIndex(([other]) => other === symbol) + (isType(symbol) ? own.length : 0);
  };
  const parts = [`# ${PAGES[page][0]}`, "<!-- Generated from the TSDoc by `npm run reference`. -->"];
  const related = [];
  const add = (symbol, name, heading, from) => {
    const [text, declarations] = describe(symbol, name, Boolean(from));
    parts.push(`${heading} ${name}`, ...text, from ? `Import it from ${from.map(code).join(" or ")}.` : "");
    const named = declarations.flatMap((each) =>
      ts.isExpressionWithTypeArguments(each) ? checker.getSymbolAtLocation(each.expression) : typesIn(each),
    );
    for (const type of named) if (!described.has(type) && described.add(type)) related.push(type);
  };
  for (const [symbol, { name, entries }] of own.toSorted((a, b) => rank(a) - rank(b))) add(symbol, name, "##", entries);
  if (related.length) parts.push("## Related types", "These types appear above, and are not exported by name.");
  for (const symbol of related) add(symbol, symbol.name, "###");
  return parts.filter(Boolean).join("\n\n");
}

for (const page of ["metadata", "schema-form", ...Object.keys(PAGES)].filter(
  (each, index, all) => all.indexOf(each) === index,
)) {
  const path = `docs/reference/${page}.md`;
  const text = await format(pageText(page), { parser: "markdown", printWidth: 84 });
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text)
    problems.push(`${path} is out of date. Run: npm run reference`);
}
for (const problem of problems) console.error(problem);
if (problems.length) process.exitCode = 1;

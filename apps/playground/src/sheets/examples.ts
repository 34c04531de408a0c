import type { Example, LanguageName } from "./sheet.js";

const files = import.meta.glob<string>(
  ["../../../../examples/**/*.{patois,g4,banana,calc,txt,rules}", "../../examples/*.py"],
  { query: "?raw", import: "default", eager: true },
);

function read(name: string): string {
  const path = Object.keys(files).find((path) => path.endsWith(`/${name}`));
  if (path === undefined) throw new Error(`no example is named ${name}`);
  return files[path]!;
}

function grammar(title: string, id: string, input: string): Example {
  return { id, title, sheet: { kind: "grammar", source: read(id), input } };
}

function program(title: string, id: string, kind: LanguageName): Example {
  return { id, title, sheet: { kind, source: read(id), input: "" } };
}

const JSON_INPUT = `{
  "name": "patois",
  "ports": [80, 443],
  "tls": { "enabled": true, "key": null }
}
`;

const SQL_INPUT = `SELECT city, count(*) AS total
FROM users u LEFT JOIN orders o ON o.user_id = u.id
WHERE o.paid IS NOT NULL -- settled only
GROUP BY city
ORDER BY total DESC LIMIT 5;
`;

const CONFIG_INPUT = `name: "shop"
server:
  port: 8080
  tls:
    enabled: yes
`;

export const EXAMPLES: readonly Example[] = [
  grammar("JSON", "json.patois", JSON_INPUT),
  grammar("Settings", "settings.patois", read("settings.txt")),
  grammar("Search filter", "filter.patois", 'age >= 18 & !(city = "Oslo" | tags any a)'),
  grammar("SQL SELECT", "sql.patois", SQL_INPUT),
  grammar("Indented configuration", "config.patois", CONFIG_INPUT),
  grammar("String templates", "template.patois", `Hello, \${ user.name }!`),
  grammar("Discount rules", "rules.patois", read("shop.rules")),
  grammar("Sums, in ANTLR's notation", "Sums.g4", "2 ^ 3 ^ 2 - (4 + 5) /* a note */ * 6"),
  program("BananaScript: Fibonacci", "fibonacci.banana", "banana"),
  program("BananaScript: closures", "closures.banana", "banana"),
  program("calc: a loan", "loan.calc", "calc"),
  program("Python: counting words", "words.py", "python"),
  program("Python: eight queens", "queens.py", "python"),
];

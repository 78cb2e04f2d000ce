export interface ReadmeExample {
  readonly code: string;
  /** The packages that it imports, and those that the README says to install. */
  readonly imports: readonly string[];
  readonly installs: readonly string[];
  /** How its output differs from what it says. Each `console.log` is followed by a comment that starts with its line. */
  faults(output: string): string[];
}

/** The first block of JavaScript in a README. */
export function readmeExample(readme: string): ReadmeExample {
  const code = /```js\n(.*?)```/s.exec(readme)?.[1] ?? "";
  const packagesIn = (text: string): string[] => [...new Set(text.match(/@fluctfem\/[\w-]+/g))].sort();
  const said = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, comment]) => comment);
  return {
    code,
    imports: packagesIn(code),
    installs: packagesIn(/^npm install .*/m.exec(readme)?.[0] ?? ""),
    faults(output) {
      const lines = output.trim().split("\n");
      if (said.length === 0 || lines.length !== said.length) return [`it printed ${JSON.stringify(output)}`];
      return said.flatMap((comment, k) =>
        comment === lines[k] || comment.startsWith(`${lines[k]}, `)
          ? []
          : [`it printed ${lines[k]}, and says ${comment}`],
      );
    },
  };
}

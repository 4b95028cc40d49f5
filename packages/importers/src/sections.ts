/** The parts that have text, each under its heading if it has one. */
export function joinSections(
  sections: readonly (readonly [heading: string | null, text: string | undefined])[],
): string {
  return sections
    .filter(([, text]) => text?.trim())
    .map(([heading, text]) => `${heading ? `## ${heading}\n\n` : ''}${text?.trimEnd()}`)
    .join('\n\n');
}

/** One checkbox for each line that is not indented under another, unless the text has checkboxes already. */
export function asChecklist(text: string | undefined): string | undefined {
  if (!text || /^[ \t]*[-+*] \[[ xX]\] |^```/m.test(text)) return text;
  return text.trim().replace(/^(?:(?:[-+*•]|\d+[.)])[ \t]+)?(?=\S)/gm, '- [ ] ');
}

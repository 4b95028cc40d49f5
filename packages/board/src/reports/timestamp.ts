/** How Markdown, HTML and JSON reports say when they were made. */
const STAMP = /(^\*Generated: |<time id="generated">|^ {4}"generated_at": ")\d{4}-\d\d-\d\d[ T][\d:.+Z-]+/m;

/** The line under a Markdown report's title. */
export function generatedLine(now: Date): string {
  return `*Generated: ${localMinute(now)}*`;
}

/** `YYYY-MM-DD HH:MM` in local time. */
export function localMinute(time: Date): string {
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}

/** Whether writing `fresh` over `existing` would change only the time of making, or the line ends that git chose. */
export function sameButForTimestamp(existing: string, fresh: string): boolean {
  return comparable(existing) === comparable(fresh);
}

function comparable(report: string): string {
  return report.replaceAll('\r\n', '\n').replace(STAMP, '$1');
}

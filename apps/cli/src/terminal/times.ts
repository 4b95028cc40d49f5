/** An ISO time without its seconds and its zone. Empty for none. */
export function toTheMinute(time: string | null): string {
  return time?.slice(0, 16).replace('T', ' ') ?? '';
}

export function toTheSecond(time: string): string {
  return time.slice(0, 19).replace('T', ' ');
}

const SECONDS = 30;

/** For the parts of a plugin that other work waits for, so that one that hangs counts as broken. */
export async function inTime<Value>(what: string, work: Value | Promise<Value>): Promise<Value> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took longer than ${SECONDS} seconds`)), SECONDS * 1000);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

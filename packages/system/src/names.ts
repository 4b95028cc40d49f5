/** Whether Windows takes a file's or folder's name for a device, as it does `aux` and `COM1.md`. Git there refuses it. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i.test(name);
}

/** Equal for two names that macOS or Windows may take for one: they differ in case, or in how an accent is stored. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

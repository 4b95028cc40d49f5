/** Whether an edit would bring conflict markers to the team. Those that their version has already, as a quote may, do not count. */
export function addsConflictMarkers(content: Uint8Array, theirs: Uint8Array | undefined): boolean {
  return markersIn(content) > (theirs ? markersIn(theirs) : 0);
}

/** Either end counts alone, since a conflict may be half settled. */
function markersIn(content: Uint8Array): number {
  return (
    Buffer.from(content)
      .toString('latin1')
      .match(/^(?:<{7}|>{7})(?: |$)/gm)?.length ?? 0
  );
}

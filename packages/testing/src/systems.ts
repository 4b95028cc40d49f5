import { onTestFinished } from 'vitest';

/** Has our code take this system for another until the test ends. Node's own modules are not fooled. */
export function poseAs(platform: NodeJS.Platform): void {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
}

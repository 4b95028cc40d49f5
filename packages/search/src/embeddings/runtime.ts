import { ModelError, reasonOf } from './model-error.ts';

export type Runtime = typeof import('onnxruntime-node');

export const RUNTIME_MISSING =
  'onnxruntime-node is not installed; install it beside yurtle-kanban with `npm install --ignore-scripts onnxruntime-node`';

/** The optional ONNX runtime, or undefined when it is not installed. */
export async function loadRuntime(): Promise<Runtime | undefined> {
  try {
    return await import('onnxruntime-node');
  } catch (error) {
    // A CommonJS bundle gives the second code.
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND') return undefined;
    throw new ModelError(`onnxruntime-node does not load: ${reasonOf(error)}`);
  }
}

import { hasScope } from '@yurtle-kanban/access/key';
import type { MiddlewareHandler } from 'hono';
import type { Backend } from '../backend.ts';

/** Without sessions, a call is the only sign that an agent is still there. No answer waits for the heartbeat. */
export function countAsHeartbeat({ policy, stopping, warn }: Backend): MiddlewareHandler {
  const underWay = new Set<string>();
  let told: string | undefined;
  const complain = ({ message }: Error): void => {
    if (message !== told) warn(`No heartbeat was sent: ${message}`);
    told = message;
  };
  return ({ var: { caller, service } }, next) => {
    if (caller && hasScope(caller, 'write') && !policy.readOnly && !underWay.has(caller.name)) {
      underWay.add(caller.name);
      const sent = service.run('agents.heartbeat', { ifDue: true }).catch(complain);
      stopping.waitFor(sent.finally(() => underWay.delete(caller.name)));
    }
    return next();
  };
}

import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { announcement, dismissToast, type Toast, toasts } from '../state/toasts.ts';

const LOOKS = {
  done: { Icon: CircleCheck, tone: 'green', seconds: 8 },
  warning: { Icon: TriangleAlert, tone: 'amber', seconds: 8 },
  error: { Icon: CircleAlert, tone: 'red', seconds: 12 },
};

export function Toasts(): JSX.Element {
  return (
    <section class="toasts" aria-label="Messages" aria-live="polite">
      <p class="unseen">{announcement}</p>
      {toasts.value.map((toast) => (
        <ToastView key={toast.key} toast={toast} />
      ))}
    </section>
  );
}

function ToastView({ toast }: { toast: Toast & { key: number } }): JSX.Element {
  const { Icon, tone, seconds } = LOOKS[toast.tone];
  const { key, title, detail, action } = toast;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const timer = setInterval(
      () => element.current?.matches(':hover, :focus-within') || dismissToast(key),
      seconds * 1000,
    );
    return () => clearInterval(timer);
  }, [key, seconds]);
  const act = (): void => {
    dismissToast(key);
    action?.run();
  };
  return (
    <div ref={element} class={`toast tone-${tone}`} role={toast.tone === 'error' ? 'alert' : undefined}>
      <Icon size={16} />
      <div>
        <strong>{title}</strong>
        {detail && <p>{detail}</p>}
      </div>
      {action && (
        <button type="button" class="button" onClick={act}>
          {action.label}
        </button>
      )}
      <button type="button" class="icon-button" title="Dismiss" onClick={() => dismissToast(key)}>
        <X size={14} />
      </button>
    </div>
  );
}

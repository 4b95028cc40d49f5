import { type ScaleLinear, type ScaleTime, scaleLinear, scaleTime } from 'd3-scale';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Scales {
  x: ScaleTime<number, number>;
  y: ScaleLinear<number, number>;
}

interface Props {
  /** What it shows, for those who cannot see it. */
  summary: string;
  height: number;
  period: [Date, Date];
  values: [number, number];
  unit?: string;
  /** Hears the time under the pointer, and null when the pointer leaves. */
  onPoint?(time: Date | null): void;
  children(scales: Scales): ComponentChildren;
}

const MARGIN = { top: 10, right: 20, bottom: 24, left: 34 };

/** Axes for values over time, as wide as there is room. */
export function Chart({ summary, height, period, values, unit = '', onPoint, children }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const resizes = new ResizeObserver(() => setWidth(frame.current?.clientWidth ?? 0));
    resizes.observe(frame.current as Element);
    return () => resizes.disconnect();
  }, []);

  const x = scaleTime(period, [MARGIN.left, width - MARGIN.right]);
  const y = scaleLinear([values[0], Math.max(values[1], values[0] + 1)], [height - MARGIN.bottom, MARGIN.top]).nice(4);
  const point = (event: PointerEvent): void =>
    onPoint?.(x.invert(event.clientX - (frame.current as Element).getBoundingClientRect().left));
  return (
    <div
      ref={frame}
      class="chart"
      style={{ height: `${height}px` }}
      onPointerMove={point}
      onPointerLeave={() => onPoint?.(null)}
    >
      {width > 0 && (
        <svg width={width} height={height} aria-label={summary}>
          {y
            .ticks(4)
            .filter(Number.isInteger)
            .map((value) => (
              <g key={value} class="tick" transform={`translate(0 ${y(value)})`}>
                <line x1={MARGIN.left} x2={width - MARGIN.right} />
                <text x={MARGIN.left - 8} dy="0.35em" text-anchor="end">
                  {value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 })}
                  {unit}
                </text>
              </g>
            ))}
          {spaced(x.ticks(width / 110), x).map((time) => (
            <text key={Number(time)} x={x(time)} y={height - 6} text-anchor="middle">
              {time.toLocaleDateString('en', { day: 'numeric', month: 'short' })}
            </text>
          ))}
          {children({ x, y })}
        </svg>
      )}
    </div>
  );
}

/** The scale may give more ticks than were asked for. */
function spaced(ticks: Date[], x: Scales['x']): Date[] {
  const [first, second] = ticks;
  const every = first && second ? Math.ceil(64 / (x(second) - x(first))) : 1;
  return ticks.filter((_, index) => index % every === 0);
}

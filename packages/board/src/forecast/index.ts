export { completionTimes, type Forecast, forecast } from './forecast.ts';
export type { ForecastOptions } from './scope.ts';
export { CHANCES, simulate } from './simulate.ts';
export { dailyThroughput, dayAfter, whyTooLittle } from './throughput.ts';
export { type Timeline, type TimelineRow, timeline } from './timeline.ts';

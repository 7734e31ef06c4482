import { pino, type Logger } from 'pino';

export const log: Logger = pino({
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
});

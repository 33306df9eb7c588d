// Loaded before every measured process, and those that it forks. Each adds its peak resident size, in kilobytes, to a file.
const { appendFileSync, readFileSync } = require('node:fs');

// On Linux, maxRSS starts from the size of the parent.
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;

process.on('exit', () => appendFileSync(process.env.BENCH_PEAKS, `${process.pid} ${peak()}\n`));

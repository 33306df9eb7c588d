// Loaded before every measured process. It reports the peak resident size, in kilobytes, on descriptor 3.
const { readFileSync, writeSync } = require('node:fs');

// On Linux, maxRSS starts from the size of the parent.
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;

process.on('exit', () => writeSync(3, String(peak())));

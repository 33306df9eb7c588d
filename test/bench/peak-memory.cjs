// Loaded before every measured process. It reports the peak resident size, in kilobytes, on descriptor 3.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));

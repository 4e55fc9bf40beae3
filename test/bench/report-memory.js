// Loaded before a program, this prints its peak resident size in megabytes.
process.on('exit', () =>
  console.log(`peak ${process.resourceUsage().maxRSS / 1024}`)
)

// An application that does nothing. It prints what its process has used, 50 ms after it began.
setTimeout(() => {
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ millis: (user + system) / 1000, megabytes: process.memoryUsage.rss() / 1e6 }));
}, 50);

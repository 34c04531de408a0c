// The default step limit also bounds a run's processor time. Counting coverage makes code several times slower, so the
// tests stop that clock, and their results do not depend on the machine. The clock's own tests supply a fake one.

process.cpuUsage = () => ({ user: 1, system: 0 });
